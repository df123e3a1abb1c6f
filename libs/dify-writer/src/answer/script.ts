import { toSimplified, toTraditional } from '#libs/chinese';
import type { Language } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import { namesIn, verbatimPattern } from './verbatim.js';

/** Stands in for a name or quotation, so that the sentence around it is converted as a whole. */
const PLACEHOLDER = '\ufffc';

/** Turns the Simplified characters of a zh-TW answer into Traditional ones, outside names and quotations. */
export function scriptMender(snapshot: Snapshot, language: Language): (text: string) => string {
  if (language !== 'zh-TW') return (text) => text;

  // A model that writes Simplified respells names too, and converting 范伟 back would give 範偉.
  const names = namesIn(snapshot);
  const spellings = new Map([
    ...names.map((name) => [toSimplified(name), name] as const),
    ...names.map((name) => [name, name] as const),
  ]);
  const verbatim = verbatimPattern([...spellings.keys(), PLACEHOLDER]);

  const wasSaid = (quotation: string): boolean =>
    snapshot.messages.some(({ content }) => content.includes(quotation.slice(1, -1)));
  /** A quotation changes only to become what was really said. */
  const original = (copied: string): string => {
    const name = spellings.get(copied);
    if (name !== undefined) return name;
    const converted = toTraditional(copied);
    return converted !== copied && !wasSaid(copied) && wasSaid(converted) ? converted : copied;
  };

  return (text) => {
    const kept = (text.match(verbatim) ?? []).map(original);
    return toTraditional(text.replace(verbatim, PLACEHOLDER)).replaceAll(
      PLACEHOLDER,
      () => kept.shift() ?? '',
    );
  };
}
