// Keeps text from being read as CommonMark or GFM. The result gets pasted into mail and tickets too, so a
// character is escaped only where it could take effect.
import { linesOf, singleLine } from '../plain-text.js';

/** A run of the characters that URLs and e-mail addresses are made of, less the punctuation that ends it. */
const ADDRESS_LIKE = /(?<![\w.,;:!?~/#@$&*+=%-])[\w.,;:!?~/#@$&*+=%-]+(?<![.,;:!?])/g;
const AUTOLINKED = /:\/\/|www(?:\.|$)|.@[\w-]*\.|(?:mailto|xmpp):/i;

const ALWAYS_MARKUP = [
  /`/,
  /\\(?=[!-/:-@[-`{-~]|$)/,
  /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,
  /<(?=[A-Za-z/!?])/,
  /&(?=#?\w+;)/,
];

/** These need a partner somewhere in the same paragraph or cell: `25~30` is safe, `25~30, 40~45` is not. */
const MARKUP_WITH_PARTNER = [
  { mark: /\*/, partnered: /\*[^*]*\*/ },
  { mark: /~/, partnered: /~[^~]*~/ },
  { mark: /\$/, partnered: /\$[^$]*\$/ },
  { mark: /</, partnered: />/ },
  { mark: /\[/, partnered: /\][(:]|\[\^/ },
];

/** What opens a heading, quotation, bullet, rule, code fence or task. */
const BLOCK_OPENER = /^(?:#{1,6}(?:\s|$)|>|[-+*](?:\s|$)|-[-\s]+$|\[[\sxX]\])/;
const LIST_NUMBER = /^(\d{1,9})([.)](?:\s|$))/;
const HEADING_CLOSER = /(?<=^|\s)#+$/;

/** For a paragraph or a list item. Where the text is only part of one, `whole` is all of it. */
export function escapeLine(text: string, whole?: string): string {
  const line = escapeInline(singleLine(text), whole);
  return BLOCK_OPENER.test(line) ? `\\${line}` : line.replace(LIST_NUMBER, '$1\\$2');
}

export function escapeHeading(text: string): string {
  return escapeInline(singleLine(text)).replace(HEADING_CLOSER, '\\$&');
}

/** A table row is one line, so `<br>` is the only way to break a line in a cell. */
export function escapeCell(text: string, whole?: string): string {
  const lines = linesOf(text).map((line) => line.trimStart());
  return escapeInline(lines.join('\n'), whole).replaceAll('|', '\\|').replaceAll('\n', '<br>');
}

/** GFM finds bare addresses after it has removed the backslashes; only a code span keeps one as typed. */
function escapeInline(text: string, whole = text): string {
  const markup = markupIn(whole);
  let escaped = '';
  let position = 0;
  for (const { 0: word, index } of text.matchAll(ADDRESS_LIKE)) {
    if (!AUTOLINKED.test(word)) continue;
    escaped += `${text.slice(position, index).replace(markup, '\\$&')}\`${word}\``;
    position = index + word.length;
  }
  return escaped + text.slice(position).replace(markup, '\\$&');
}

function markupIn(text: string): RegExp {
  const paired = MARKUP_WITH_PARTNER.filter(({ partnered }) => partnered.test(text)).map(({ mark }) => mark);
  return new RegExp([...ALWAYS_MARKUP, ...paired].map(({ source }) => source).join('|'), 'gmu');
}
