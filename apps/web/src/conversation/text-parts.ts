export type TextPart =
  { kind: 'text' | 'mention'; text: string } | { kind: 'citation'; text: string; seq: number };

/** `#12` on its own: not the tail of a code such as `DB#3`, nor the head of one such as `#3A`. */
const CITATION = String.raw`(?<![\w#&/])#(?<seq>[1-9]\d{0,8})(?![\w-])`;

/** Finds the mentions of the given names and the citations in a message. The parts join to the text again. */
export function partsOf(content: string, names: string[]): TextPart[] {
  const mentions = names
    .toSorted((a, b) => b.length - a.length)
    .map((name) => `[@＠]${name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`);
  const parts: TextPart[] = [];
  let position = 0;
  for (const { 0: text, index, groups } of content.matchAll(
    new RegExp([...mentions, CITATION].join('|'), 'gi'),
  )) {
    parts.push(
      { kind: 'text', text: content.slice(position, index) },
      groups?.seq ? { kind: 'citation', text, seq: Number(groups.seq) } : { kind: 'mention', text },
    );
    position = index + text.length;
  }
  parts.push({ kind: 'text', text: content.slice(position) });
  return parts.filter(({ text }) => text !== '');
}
