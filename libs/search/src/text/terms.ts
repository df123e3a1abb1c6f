import { fold, type Span } from './fold.js';

export interface Term extends Span {
  term: string;
}

/** The worth of a term that no other text has: most are no words, but pairs of characters that straddle two. */
export const UNSEEN_SHARE = 0.35;

// What every incident room says. Rarity cannot tell these apart while a plant has few rooms.

const FILLER_CHINESE = `收到 謝謝 辛苦 麻煩 了解 請問 大家 目前 現在 剛剛 今天 已經 可以 一下 一直 什麼 怎麼 知道 確認 處理 發現
  問題 異常 故障 停機 停線 機台 產線 號線 號機 [的了是在我你他她們這那有也都就還嗎呢吧啊喔和跟與把被很已先再請沒又要會個]`;

const FILLER = new RegExp(String.raw`@\S+|https?://\S+|` + fold(FILLER_CHINESE).replace(/ +/g, '|'), 'g');

const FILLER_WORDS = new Set(
  `about after again all and any are been but can did does down for from get going got had has have into issue its just
   keeps line machine not now okay one our out please problem see some still stopped than thanks that the then there
   they this too was were what when will with would yes you your`.split(/\s+/),
);

const RUN = /(?<han>\p{sc=Han}+)|(?:(?!\p{sc=Han})[\p{L}\p{M}\p{N}]|-(?=\d))+/gu;
const LONGEST_TERM = 40;

/** The words and codes of a folded text, in order. Chinese has no spaces, so pairs of characters stand in for words. */
export function termsIn(folded: string): Term[] {
  const content = folded.replace(FILLER, (filler) => ' '.repeat(filler.length));
  return [...content.matchAll(RUN)].flatMap(({ 0: run, index: start, groups }) => {
    if (groups?.han) return pairsIn(run, start);
    const term = stemOf(run);
    return term ? [{ term, start, end: start + run.length }] : [];
  });
}

/** The most frequent terms; among equals, the earliest. */
export function commonestTerms(text: string, limit: number): string[] {
  const counts = new Map<string, number>();
  for (const { term } of termsIn(fold(text))) counts.set(term, (counts.get(term) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, limit)
    .map(([term]) => term);
}

function pairsIn(run: string, offset: number): Term[] {
  return [...run.matchAll(/(?=(..))/gu)].map(({ 1: term = '', index }) => ({
    term,
    start: offset + index,
    end: offset + index + term.length,
  }));
}

function stemOf(word: string): string | undefined {
  if (word.length > LONGEST_TERM) return undefined;
  // A short number is a count, a reading or a time. E-4021 and E4021 are one code.
  if (/\d/.test(word)) return /\p{L}|\d{4}/u.test(word) ? word.replaceAll('-', '') : undefined;
  if (word.length < 3 || FILLER_WORDS.has(word)) return undefined;
  return word.replace(/(?<=.{3})(?:ing|ed|es|s|e)$/, '').replace(/(.)\1$/, '$1');
}
