const HALF_CHARACTER = /\p{Surrogate}/gu;
/** Phones put these around names and times. They show nothing, but would make two names of one. */
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
/** The look-behind keeps a long run of spaces from being tried at each of them. */
const SPACE_AT_LINE_END = /(?<![^\S\n])[^\S\n]+(?=\n)/g;
/** Colours and cursor moves, as in a log copied from a terminal. */
// eslint-disable-next-line no-control-regex -- they begin with ESC
const TERMINAL_CODES = /\x1b\[[0-?]*[ -/]*[@-~]/g;
const HIDDEN_START = /^(?:\p{Cf}|[^\P{Cc}\t])+/u;
const EXCERPT_LENGTH = 500;

export const REPLACEMENT = '\ufffd';

/** PostgreSQL stores neither NUL, which is only ever padding, nor half of a surrogate pair. */
function storable(text: string): string {
  return text.replaceAll('\0', '').replace(HALF_CHARACTER, REPLACEMENT);
}

export function cleanText(text: string): string {
  return storable(text).replace(/\r\n?/g, '\n').replace(SPACE_AT_LINE_END, '').trim();
}

export function withoutTerminalCodes(text: string): string {
  return text.replace(TERMINAL_CODES, '');
}

/** A reader knows a message by how its line begins, so nothing that a person cannot see may stand there. */
export function asSeen(line: string): string {
  return withoutTerminalCodes(line).replace(HIDDEN_START, '');
}

export function withoutMarks(text: string): string {
  return text.replace(DIRECTION_MARKS, '');
}

export function cleanName(name: string): string {
  return storable(withoutMarks(name)).replace(/\s+/g, ' ').trim();
}

export function excerpt(text: string, length = EXCERPT_LENGTH): string {
  return storable(text.length > length ? `${startOf(text, length)}…` : text);
}

/** At most `length` UTF-16 units, and never half a character. */
export function startOf(text: string, length: number): string {
  return text.slice(0, (text.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length);
}
