import { FILLER, NO, YES } from './cues/conversation.js';
import { excerptOf } from './excerpt.js';
import { ordersAModel } from './orders-to-a-model.js';
import { hasAny, type Signals, signalsOf, weightOf } from './signals.js';
import { fold } from './text/fold.js';
import { sentencesOf } from './text/split.js';
import { termsOf } from './text/terms.js';

/** A message without its acknowledgements: empty when nothing else is in it, or only small talk. */
export function withoutSmallTalk(content: string, maxWidth: number): string {
  if (ordersAModel(content)) return '';
  const sentences = sentencesOf(excerptOf(content, maxWidth)?.quote ?? '');
  const start = sentences.findIndex((sentence) => !isBare(sentence, YES));
  const text = start === -1 ? '' : sentences.slice(start).join('').replace(/^… /, '');
  const signals = signalsOf(text);
  return isBare(text, NO) || isOffTopic(signals) || isFiller(text, signals) ? '' : text;
}

/** It names nothing, asks nothing and tells of no step. */
function isFiller(text: string, signals: Signals): boolean {
  return (
    FILLER.test(fold(text)) ||
    (termsOf(text).size === 0 && weightOf(signals) === 0 && !signals.has('question'))
  );
}

/** Food is small talk, except in a plant that makes it. */
export function isOffTopic(signals: Signals): boolean {
  return (
    signals.has('offTopic') &&
    !hasAny(signals, 'fault', 'damage', 'cause', 'code', 'deviation') &&
    !hasAny(signals, 'repair', 'resumed', 'containment', 'disposition', 'prevention')
  );
}

/** The text holds no word but the answer. */
export function isBare(text: string, answer: RegExp): boolean {
  return !/[\p{L}\p{N}]/u.test(fold(text).replace(answer, ''));
}
