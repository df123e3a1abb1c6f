import { toSimplified } from '#libs/chinese';

/**
 * A pattern for folded text. Each list is alternatives divided by `|` or a line break: Chinese ones are
 * written in Traditional characters and match anywhere, English ones match whole words or endings such as 'll.
 * Repeat nothing without a bound but `\w`, so that matching stays linear in the length of a message.
 */
export function cue(chinese: string, english: string): RegExp {
  return new RegExp(
    `${toSimplified(alternatives(chinese))}|(?:(?<![a-z])|(?='))(?:${alternatives(english)})(?![a-z])`,
  );
}

function alternatives(list: string): string {
  return list
    .trim()
    .split('\n')
    .map((line) => line.trim())
    .join('|');
}
