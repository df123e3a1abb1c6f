import { Converter as fromSimplified } from 'opencc-js/cn2t';
import { Converter as fromTraditional } from 'opencc-js/t2cn';

type Convert = (text: string) => string;

/** Building a converter's dictionary takes time and memory that a process may never need to spend. */
function onFirstUse(build: () => Convert): Convert {
  let convert: Convert | undefined;
  return (text) => (convert ??= build())(text);
}

/** For comparing: several Traditional forms share one Simplified form, so this direction needs no guess. */
export const toSimplified = onFirstUse(() => fromTraditional({ from: 'tw', to: 'cn' }));

/** Taiwan's character forms, without changing the vocabulary. */
export const toTraditional = onFirstUse(() => fromSimplified({ from: 'cn', to: 'tw' }));
