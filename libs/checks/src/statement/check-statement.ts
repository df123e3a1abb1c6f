import type { CheckReason, StatementCheck } from '#libs/contracts';
import { type Evidence, gives } from '../room/evidence.js';
import type { Room } from '../room/room.js';
import { isMostlyChinese, sizeOf, translatable } from '../text/wording.js';
import { type Claim, readClaim, spellingsOf } from './claim.js';
import { Comparison } from './comparison.js';
import { SourceFinder } from './find-sources.js';
import { Fit, RELATED } from './fit.js';
import { unsupportedAcronyms } from './unsupported-acronyms.js';

export interface Statement {
  text: string;
  sources: readonly number[];
  /** Of a timeline event. */
  time?: string;
  /** What the timeline cites, if this is one of its events. */
  timeline?: ReadonlySet<number>;
  keepCitations?: boolean;
}

export type Finding = Omit<StatementCheck, 'path'>;

/** The room's facts must have this share of a statement's words for it to need no search, or to pass after one. */
const FACTS_ALONE = 0.85;
const FACTS_MOSTLY = 0.5;
/** Of a statement with no value, the share of its words that messages found for it must have. */
const FOUND_SHARE = 0.3;
/** A translation with this many known words should share one with its message. */
const TELLING_SIZE = 3;

export function finding(reason: CheckReason | null, sources: number[] = [], missing: string[] = []): Finding {
  const verdict = reason === null ? 'matched' : reason === 'no_source' ? 'uncited' : 'mismatched';
  return { sources, verdict, missing, reason };
}

export function checkStatement(
  room: Room,
  { text, sources, time, timeline = new Set(), keepCitations = false }: Statement,
): Finding {
  const claim = readClaim(
    text,
    room,
    time,
    sources.flatMap((seq) => room.source(seq)?.text ?? []),
  );
  if (claim.clauses.length === 0 && claim.values.length === 0)
    return finding(null, keepCitations && text.trim() ? [...sources] : []);

  const fit = new Fit(room, claim);

  const cited = [...new Set([...sources, ...claim.inline])];
  const existing = cited.flatMap((seq) => room.source(seq) ?? []);
  const unknown = cited.filter((seq) => !room.source(seq));
  const restsOnFacts = (share: number): boolean =>
    shareIn([...room.facts, room.lotList], claim) >= share &&
    new Comparison(fit, [], timeline).missing().length === 0;
  if (cited.length === 0 && restsOnFacts(FACTS_ALONE)) return finding(null);

  const comparison = new SourceFinder(fit, existing, timeline, keepCitations).find();
  const missing = spellingsOf(
    [...comparison.missing(), ...unsupportedAcronyms(fit, comparison.sources)],
    claim,
  );
  const found = comparison.sources.map(({ message }) => message.seq);
  const seqs = (kept: number[]): number[] => [...found, ...kept].sort((a, b) => a - b);

  // A citation in the text cannot be replaced, since the text stays as written; nor can a person's.
  const stuck = unknown.filter((seq) => keepCitations || claim.inline.has(seq));
  if (stuck.length > 0) return finding('unknown_source', seqs(stuck), missing);

  if (found.length === 0) {
    if (restsOnFacts(FACTS_MOSTLY)) return finding(null);
    return finding(unknown.length > 0 ? 'unknown_source' : 'no_source', seqs(unknown), missing);
  }
  if (missing.length > 0) {
    const corrections = comparison
      .missing()
      .flatMap((value) => comparison.correctorOf(value)?.message.seq ?? []);
    return corrections.length < missing.length
      ? finding('missing_values', seqs([]), missing)
      : finding('corrected_later', [...new Set(seqs(corrections))], missing);
  }
  if (!existing.some((source) => comparison.sources.includes(source)) && isGuesswork(fit, comparison.sources))
    return restsOnFacts(FACTS_MOSTLY)
      ? finding(null)
      : finding(unknown.length > 0 ? 'unknown_source' : 'no_source', unknown);
  if (hasWrongInlineCitation(fit)) return finding('no_source', seqs([]));
  if (comparison.sources.some((source) => bearsOn(fit, source))) return finding(null, seqs([]));
  return restsOnFacts(FACTS_MOSTLY)
    ? finding(null, keepCitations ? seqs([]) : [])
    : finding('no_source', seqs([]));
}

function shareIn(evidence: readonly Evidence[], { tokens }: Claim): number {
  const known = tokens.filter(({ terms }) =>
    terms.some(([term, strength]) => strength === 1 && evidence.some((one) => one.terms.has(term))),
  );
  return tokens.length === 0 ? 1 : sizeOf(known) / sizeOf(tokens);
}

/** A citation that the check adds makes a statement look verified, so a time and one word in common are too little. */
function isGuesswork({ room, claim }: Fit, found: readonly Evidence[]): boolean {
  return (
    claim.clauses.every(({ values }) => values.length === 0) &&
    found.every(({ isChinese }) => isChinese === isMostlyChinese(claim.tokens)) &&
    shareIn([...found, ...room.facts.filter(({ isGeneral }) => isGeneral)], claim) < FOUND_SHARE
  );
}

function bearsOn(
  fit: Fit,
  source: Evidence,
  { tokens, values }: Pick<Claim, 'tokens' | 'values'> = fit.claim,
): boolean {
  const { heading } = fit.claim;
  const wording = fit.wording(tokens, source);
  if (wording >= Math.min(RELATED, sizeOf(tokens) / 5)) return true;
  const given = values.filter(
    (value) => value.kind !== 'date' && !heading.values.includes(value) && gives(source, value),
  );
  const isTimely = heading.values.some((value) => value.kind === 'time' && gives(source, value));
  // A sender has said many things, and something was said at any time.
  if (given.some(({ kind }) => kind !== 'person') || (given.length > 0 && (wording > 0 || isTimely)))
    return true;
  return (
    isMostlyChinese(tokens) !== source.isChinese && (isTimely || sizeOf(translatable(tokens)) < TELLING_SIZE)
  );
}

function hasWrongInlineCitation(fit: Fit): boolean {
  const { room, claim } = fit;
  return [...new Set(claim.clauses.map(({ inline }) => inline))].some((inline) => {
    const passage = claim.clauses.filter((clause) => clause.inline === inline);
    const said = {
      tokens: passage.flatMap(({ tokens }) => tokens),
      values: passage.flatMap(({ values }) => values),
    };
    return (
      inline.length > 0 &&
      !inline.flatMap((seq) => room.source(seq) ?? []).some((source) => bearsOn(fit, source, said))
    );
  });
}
