// Every piece keeps its closing punctuation and space, so that joining pieces gives the text back.

/** A full stop, unless it closes an abbreviation, an ellipsis or the number of a list item. */
const FULL_STOP = String.raw`\.(?<!\b(?:approx|e\.g|i\.e|vs|mrs?|dr|fig)\.|\.\.|(?:^|\n)\d{1,2}\.)(?!(?<=\bno\.) \d) +`;

const SENTENCE_END = new RegExp(String.raw`[。！？!?\n][。！？!?」』）)\s]*|${FULL_STOP}`, 'gi');

/** Stands between messages that are quoted as one. */
export const FRAGMENT_BREAK = ' ／ ';

/** Neither 1,280 nor 14:30 is divided. Many people type a space where Chinese would print a comma. */
const CLAUSE_END = new RegExp(
  String.raw`(?:[；;。]|(?<!\d)[，,]|[，,](?!\d))\s*|${FULL_STOP}|${FRAGMENT_BREAK}|(?<=\p{sc=Han})\s+(?=\p{sc=Han})`,
  'giu',
);

export function sentencesOf(text: string): string[] {
  return splitAfter(text, SENTENCE_END);
}

export function clausesOf(sentence: string): string[] {
  return splitAfter(sentence, CLAUSE_END);
}

/** Length in Chinese characters; a Latin letter takes half the room and says less than half as much. */
export function widthOf(text: string): number {
  return (text.length + text.replace(/[ -~]/g, '').length) / 2;
}

function splitAfter(text: string, end: RegExp): string[] {
  const cuts = [0, ...Array.from(text.matchAll(end), (match) => match.index + match[0].length)];
  return cuts.map((cut, index) => text.slice(cut, cuts[index + 1])).filter((piece) => piece !== '');
}
