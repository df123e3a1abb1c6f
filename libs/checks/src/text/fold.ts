import { toSimplified } from '#libs/chinese';

/** A text in one spelling, whatever its width, case or script. Patterns are therefore written in Simplified. */
export interface Folded {
  text: string;
  /** Whether the character at this place was written as a capital. */
  isCapital: (at: number) => boolean;
  /** A stretch of `text`, as it was written. */
  spelling: (start: number, end: number) => string;
}

const LOOKALIKES: [RegExp, string][] = [
  [/[\p{Cf}\p{Variation_Selector}]/u, ''],
  [/[\n\r\u2028\u2029]/, '\n'],
  [/\s/, ' '],
  [/[‐-–−]/, '-'],
  [/[〜～]/, '~'],
  [/[‘’]/, "'"],
  [/[º˚]/, '°'],
  [/廿/, '二十'],
  [/卅/, '三十'],
  [/佰/, '百'],
  [/仟/, '千'],
  // Chinese puts no space after its comma, so 3，200 would become one number.
  [/，/, '，'],
];

const PLAIN_ASCII = /^[ -~]*$/;

const foldedCharacters = new Map<string, string>();

export function fold(written: string): Folded {
  if (PLAIN_ASCII.test(written) && !written.includes('  '))
    return withOrigins(written.toLowerCase(), written, (index) => index);

  const pieces: string[] = [];
  const origins: number[] = [];
  let at = 0;
  for (const character of written) {
    const piece = foldCharacter(character);
    if (piece !== '' && (piece !== ' ' || pieces.at(-1) !== ' ')) {
      pieces.push(piece);
      for (let left = piece.length; left > 0; left--) origins.push(at);
    }
    at += character.length;
  }
  return withOrigins(pieces.join(''), written, (index) => origins[index] ?? written.length);
}

function withOrigins(text: string, written: string, originOf: (index: number) => number): Folded {
  return {
    text,
    isCapital: (index) => /\p{Lu}/u.test(written.charAt(originOf(index))),
    spelling: (start, end) => written.slice(originOf(start), originOf(end)).trim(),
  };
}

function foldCharacter(character: string): string {
  let folded = foldedCharacters.get(character);
  if (folded === undefined) {
    folded =
      LOOKALIKES.find(([pattern]) => pattern.test(character))?.[1] ??
      character.normalize('NFKC').toLowerCase().replace('⁄', '/');
    if (/\p{sc=Han}/u.test(folded)) folded = toSimplified(folded);
    foldedCharacters.set(character, folded);
  }
  return folded;
}
