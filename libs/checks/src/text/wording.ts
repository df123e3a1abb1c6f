import { GLOSSARY } from './glossary.js';
import { anyOf, listOf } from './patterns.js';

/** An English word, or a Chinese character. */
export interface Token {
  at: number;
  /** A Chinese word has about two characters, so each is half of one. */
  size: number;
  /** Whatever in another text would account for it, each with how fully. */
  terms: [term: string, strength: number][];
}

/** One character in common says much less than two in a row. */
const LONE_CHARACTER = 0.4;

const FUNCTION_CHARACTERS =
  '的了是在我你他她们这那有也都就还吗呢吧啊喔啦欸和跟与及把被很已先再请没不于并为之其该由经将以而且或但后前个到得说要会可一';
const FUNCTION_WORDS = new Set(
  listOf(`the and are was were for with that this have has had you your our not but can will from they its there then
    than what when just now all any out get got going like want about been did does into some would okay see one an
    as at be by do he if in is it me my no of on or so to up us we she his her him their them which who while after
    before also only both each being should could said says reported stated noted asked per via ll ve re lot lots batch`),
);
/** A report says who reported what, and calls a LOT a LOT; the chat just says it. */
const REPORTING = /回报|表示|指出|说明|进行|随后|随即|目前|事件|本次|相关|人员|批[号次]?(?!准)/g;

const MEANINGS = new Map<string, string[]>();
for (const [index, words] of GLOSSARY.entries())
  for (const word of words.map(stemOf)) MEANINGS.set(word, [...(MEANINGS.get(word) ?? []), `=${index}`]);
const HAN_WORD = new RegExp(anyOf([...MEANINGS.keys()].filter((word) => /\p{sc=Han}/u.test(word))), 'g');

/** The tokens of a folded text that carry its meaning. Pairs of characters stand in for Chinese words. */
export function tokensOf(folded: string): Token[] {
  const text = folded.replace(REPORTING, (word) => ' '.repeat(word.length));
  const tokens = new Map<number, Token>();
  for (const { 0: word, index: at } of text.matchAll(/\p{sc=Latin}{2,}|\p{L}/gu)) {
    if (FUNCTION_WORDS.has(word) || FUNCTION_CHARACTERS.includes(word) || /^[a-z]$/.test(word)) continue;
    if (word.length > 1) {
      const stem = stemOf(word);
      tokens.set(at, { at, size: 1, terms: [stem, ...(MEANINGS.get(stem) ?? [])].map((term) => [term, 1]) });
      continue;
    }
    const token: Token = { at, size: 0.5, terms: [[word, LONE_CHARACTER]] };
    const previous = tokens.get(at - 1);
    if (previous) for (const { terms } of [previous, token]) terms.push([text.slice(at - 1, at + 1), 1]);
    tokens.set(at, token);
  }
  if (/\p{sc=Han}/u.test(text))
    for (const { 0: word, index } of text.matchAll(HAN_WORD))
      for (let at = index; at < index + word.length; at++)
        for (const meaning of MEANINGS.get(word) ?? []) tokens.get(at)?.terms.push([meaning, 1]);
  return [...tokens.values()];
}

export function termsOf(tokens: readonly Token[]): Set<string> {
  const terms = new Set<string>();
  for (const token of tokens) for (const [term] of token.terms) terms.add(term);
  return terms;
}

export function isPlantWord(word: string): boolean {
  return MEANINGS.has(stemOf(word));
}

export function isPlantCharacter(character: string): boolean {
  return HAN_WORD.source.includes(character);
}

/** About how many words they make. */
export function sizeOf(tokens: readonly Token[]): number {
  return tokens.reduce((sum, { size }) => sum + size, 0);
}

export function isMostlyChinese(tokens: readonly Token[]): boolean {
  return sizeOf(tokens.filter(({ size }) => size < 1)) * 2 > sizeOf(tokens);
}

/** A term that stands for an entry of the glossary, not for a word. */
export function isMeaning(term: string): boolean {
  return term.startsWith('=');
}

/** Those that could be recognised in the other language. */
export function translatable(tokens: readonly Token[]): Token[] {
  return tokens.filter(({ terms }) => terms.some(([term]) => isMeaning(term)));
}

export function stemOf(word: string): string {
  return word
    .replace(/(?<=..)i(?:es|ed)$/, 'y')
    .replace(/(?<=.{3})(?:ing|ed|es|(?<!s)s|e|ly)$/, '')
    .replace(/([a-z])\1$/, '$1');
}
