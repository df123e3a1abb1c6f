import { Converter } from 'opencc-js/t2cn';
import { onFirstUse } from './on-first-use.js';

/** For comparing: several Traditional forms share one Simplified form, so this direction needs no guess. */
export const toSimplified = onFirstUse(() => {
  const convert = Converter({ from: 'tw', to: 'cn' });
  // OpenCC reads 么 as Taiwan's form of 幺, and would part 什么 from 什麼.
  return (text: string) => convert(text).replaceAll('幺', '么');
});
