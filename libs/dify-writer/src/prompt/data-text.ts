import { storableText } from '../storable-text.js';

// People's text reaches a prompt only through these functions, and never at the start of a line. So none of
// it can pass for a `#seq` line, a heading or the end of the data.

export const DATA_OPENS = '<incident_data>';
export const DATA_CLOSES = '</incident_data>';

/** Free text, as a JSON string: a model knows where one ends, and its line breaks stay on one line. */
export function quoted(text: string): string {
  return JSON.stringify(defuse(text).replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n'));
}

/** A name or a file name, which stands without quotes. */
export function bare(text: string): string {
  return defuse(text)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('"', '＂');
}

/** Breaks up tags and model control tokens, and `{{#…#}}`, which Dify may fill with the app's own variables. */
function defuse(text: string): string {
  return storableText(text)
    .replace(/<(?! ?[\d=.-])/g, '＜')
    .replace(/\{(?=\{)/g, '{ ');
}

/** A whole prompt. The closing follows the data, because a model heeds best what it read last. */
export function fenced(instructions: string, data: readonly string[], closing: string): string {
  return [instructions, '', DATA_OPENS, ...data, DATA_CLOSES, '', closing].join('\n');
}
