const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;

/** All that XML 1.0 forbids, and the other control characters, which no font draws. */
const UNPRINTABLE = /(?!\t)[\p{Control}\p{Surrogate}\ufffe\uffff]/gu;

const graphemes = new Intl.Segmenter();

/** The lines that hold something, fit to print. They keep their indentation. */
export function linesOf(text: string): string[] {
  return text
    .split(LINE_BREAK)
    .map((line) => line.replace(UNPRINTABLE, '').trimEnd())
    .filter((line) => line !== '');
}

export function singleLine(text: string): string {
  return linesOf(text)
    .map((line) => line.trimStart())
    .join(' ');
}

/** One line of at most `maxLength` characters as a reader counts them, so that no emoji is cut in two. */
export function excerpt(text: string, maxLength: number): string {
  const kept: string[] = [];
  for (const { segment } of graphemes.segment(singleLine(text))) {
    if (kept.length === maxLength) return `${kept.slice(0, -1).join('').trimEnd()}…`;
    kept.push(segment);
  }
  return kept.join('');
}
