import { toSimplified } from '#libs/chinese';

/** `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Folding {
  folded: string;
  /** The whole characters of the original that gave this part of `folded`. */
  originOf: (span: Span) => Span;
}

/** A character with its accents. Half-width kana write theirs as letters. */
const CHARACTER = /.[\p{M}\uff9e\uff9f]*/gsu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const HAN = /\p{sc=Han}/gu;

/** Forms that neither Unicode nor OpenCC joins when it sees one character alone. */
const VARIANTS: Record<string, string> = { 覆: '复', 藉: '借', 瞭: '了', ς: 'σ', '‘': "'", '’': "'" };

const known = new Map<string, string>();

/**
 * One spelling, whatever the width, case or Chinese script. A character folds alike in any company, unlike in a
 * conversion by phrases, so any part of a text folds to a part of the folded text.
 * The index stores the result: a change here needs a migration that indexes every room again.
 */
export function fold(text: string): string {
  return text.replace(CHARACTER, foldCharacter);
}

export function foldWithOrigins(text: string): Folding {
  const origins: Span[] = [];
  const folded = text.replace(CHARACTER, (character, start: number) => {
    const form = foldCharacter(character);
    origins.push(...Array<Span>(form.length).fill({ start, end: start + character.length }));
    return form;
  });
  return {
    folded,
    originOf: ({ start, end }) => ({ start: origins[start]?.start ?? 0, end: origins[end - 1]?.end ?? 0 }),
  };
}

function foldCharacter(character: string): string {
  // Only single code units are remembered, which bounds the map.
  if (character.length > 1) return plainForm(character);
  let form = known.get(character);
  if (form === undefined) known.set(character, (form = plainForm(character)));
  return form;
}

function plainForm(character: string): string {
  return character
    .replace(INVISIBLE, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cc}]/gu, ' ')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(HAN, simplest)
    .replace(/./gsu, (form) => VARIANTS[form] ?? form);
}

/** A few Simplified forms are also Traditional characters with a simpler form of their own. */
function simplest(character: string): string {
  return toSimplified(toSimplified(character));
}
