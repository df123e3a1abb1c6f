import { type Evidence, names } from '../room/evidence.js';
import { isMostlyChinese } from '../text/wording.js';
import { type Acronym, isSpeltOutIn, isWellKnown } from '../values/acronyms.js';
import type { Fit } from './fit.js';

/** A writer takes AOI or MES from anywhere in the room, or from a translation, so less is asked of these than of a LOT. */
export function unsupportedAcronyms(fit: Fit, sources: readonly Evidence[]): Acronym[] {
  const { room, claim } = fit;
  const facts = room.facts.filter(({ isGeneral }) => isGeneral);
  const isSpeltOut = (texts: readonly Evidence[], name: string): boolean =>
    texts.some(({ text }) => isSpeltOutIn(text, name));
  const hasUnused = ({ acronyms }: Evidence): boolean => acronyms.some(({ name }) => !names(claim, name));

  return claim.clauses.flatMap((clause) =>
    clause.acronyms.filter(({ name }) => {
      if ([...sources, ...facts].some((one) => names(one, name))) return false;
      const isEvent = claim.heading.values.length > 0;
      const origins = sources.filter((one) => isEvent || fit.isMain(clause, one, sources));
      if (origins.some(hasUnused)) return !isSpeltOut(origins, name);
      if (room.hasWord(name) || isSpeltOut([...sources, ...facts], name)) return false;
      if (isWellKnown(name)) return !isSpeltOut(room.sources, name);
      return sources.every(({ isChinese }) => isChinese === isMostlyChinese(claim.tokens));
    }),
  );
}
