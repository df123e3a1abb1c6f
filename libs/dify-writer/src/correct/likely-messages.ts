import { toSimplified } from '#libs/chinese';
import type { Snapshot, SnapshotMessage } from '#libs/snapshot';
import { localTime } from '#libs/time';
import { sum } from '../prompt/token-budget.js';

const MAX_LIKELY = 6;

const WORD_OR_VALUE = /[a-z\d]+(?:[-_.:][a-z\d]+)*/g;
const HAN_PAIR = /(?=(\p{Script=Han}{2}))/gu;

/** For each text, the messages that share most with it, where a rare term counts for more than a common one. */
export function likelyMessages(
  texts: readonly string[],
  { messages, time_zone }: Snapshot,
): SnapshotMessage[][] {
  const sought = texts.map(termsOf);
  const holders = new Map(sought.flatMap((terms) => [...terms].map((term) => [term, 0])));
  const candidates = messages.map((message) => {
    const said = `${localTime(message.created_at, time_zone)} ${message.sender_name} ${message.content}`;
    return { message, terms: [...termsOf(said)].filter((term) => holders.has(term)) };
  });
  for (const term of candidates.flatMap(({ terms }) => terms))
    holders.set(term, (holders.get(term) ?? 0) + 1);
  const weightOf = (term: string): number => Math.log(1 + messages.length / (holders.get(term) ?? 1));

  return sought.map((wanted) =>
    candidates
      .map(({ message, terms }) => ({
        message,
        score: sum(terms.filter((term) => wanted.has(term)).map(weightOf)),
      }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_LIKELY)
      .map(({ message }) => message),
  );
}

/** A code's shape is a term too: a miscopied LOT is in no message, but the right one is built like it. */
function termsOf(text: string): Set<string> {
  const folded = toSimplified(text.normalize('NFKC')).toLowerCase();
  const words = folded.match(WORD_OR_VALUE) ?? [];
  const shapes = words
    .filter((word) => /\d/.test(word) && /[a-z]/.test(word))
    .map((code) => code.replace(/[a-z]/g, 'A').replace(/\d/g, '9'));
  return new Set([...words, ...shapes, ...[...folded.matchAll(HAN_PAIR)].map(([, pair = '']) => pair)]);
}
