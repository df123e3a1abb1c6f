import { Converter } from 'opencc-js/cn2t';
import SIMPLIFIED_PAIRS from 'opencc-js/dict/STCharacters';
import { onFirstUse } from './on-first-use.js';
import { toSimplified } from './to-simplified.js';

/** OpenCC changes these, taking its input to be Simplified, but Taiwan writes them too: 干擾, 公里, 范, 准許. */
const SHARED = new Set(
  '丑丰于云仆伙余佣准几凶划占台吁后咨咸夸尸岩岳干征斗晒朴杠杰檐污泄涌游筑肴腌苧范虱辟郁采里雇霉' +
    '凄厘庄恒昵栖棱沄涂熏痹睾羡膻蚝蝎跖峰群床秘灶粽痴唇',
);
/** OpenCC gives the formal 臺, and a plant writes 機台. */
const ALWAYS_KEPT = '台';
/** One stray character does not make a sentence Simplified. */
const MIN_SIMPLIFIED = 2;

const convert = onFirstUse(() => Converter({ from: 'cn', to: 'tw' }));

const isSimplifiedOnly = onFirstUse(() => {
  const pairs = SIMPLIFIED_PAIRS.split('|').map((pair) => pair.split(' '));
  const changed = new Set(pairs.filter(([from, to]) => from !== to).map(([from]) => from));
  return (character: string) => changed.has(character) && !SHARED.has(character);
});

function isTraditionalOnly(character: string): boolean {
  return !isSimplifiedOnly(character) && toSimplified(character) !== character;
}

/**
 * Taiwan's character forms, without changing the vocabulary. OpenCC alone would damage what is Traditional
 * already (干擾 becomes 幹擾), so a character that both scripts have changes only in Simplified company.
 */
export function toTraditional(text: string): string {
  const characters = Array.from(text);
  const simplified = characters.filter(isSimplifiedOnly).length;
  if (simplified === 0) return text;

  const allSimplified = simplified >= MIN_SIMPLIFIED && !characters.some(isTraditionalOnly);
  return text.replace(/[^。！？；\n]+/g, (sentence) => convertSentence(sentence, allSimplified));
}

function convertSentence(sentence: string, inSimplifiedText: boolean): string {
  const characters = Array.from(sentence);
  const simplified = characters.map(isSimplifiedOnly);
  const isSimplified =
    inSimplifiedText ||
    (simplified.filter(Boolean).length >= MIN_SIMPLIFIED && !characters.some(isTraditionalOnly));

  // The dictionaries replace character for character, so the two line up.
  const converted = Array.from(convert(sentence));
  return characters
    .map((character, index) => {
      const besideSimplified = simplified[index - 1] === true || simplified[index + 1] === true;
      const changes =
        isSimplified || simplified[index] === true || (besideSimplified && SHARED.has(character));
      return changes && character !== ALWAYS_KEPT ? converted[index] : character;
    })
    .join('');
}
