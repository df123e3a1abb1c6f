/** The entries of a list that is written with white space between them. `_` stands for a space inside one. */
export function listOf(entries: string): string[] {
  return entries
    .trim()
    .split(/\s+/)
    .map((entry) => entry.replaceAll('_', ' '));
}

/** A pattern for any of these literal texts, preferring the longest. */
export function anyOf(texts: Iterable<string>): string {
  const escaped = [...texts]
    .sort((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return escaped.length > 0 ? `(?:${escaped.join('|')})` : '(?!)';
}

/** A global regular expression from a raw template. Line breaks and the indentation after them are layout. */
export function pattern(template: TemplateStringsArray, ...parts: string[]): RegExp {
  return new RegExp(String.raw(template, ...parts).replace(/\n\s*/g, ''), 'gu');
}
