import { NO, YES } from './cues/conversation.js';
import { hasAny, type Signals, signalsOf } from './signals.js';
import { withoutCourtesies } from './text/courtesies.js';
import { fold } from './text/fold.js';
import { sentencesOf } from './text/split.js';

/** A message without its acknowledgements: empty when nothing else is in it, or only small talk. */
export function withoutSmallTalk(content: string): string {
  const sentences = sentencesOf(content).flatMap((sentence) => {
    const kept = withoutCourtesies(sentence);
    return kept === '' ? [] : [kept + sentence.slice(sentence.trimEnd().length)];
  });
  const start = sentences.findIndex((sentence) => !isBare(sentence, YES));
  const text = start === -1 ? '' : sentences.slice(start).join('').trim();
  return isBare(text, NO) || isOffTopic(signalsOf(text)) ? '' : text;
}

/** Food is small talk, except in a plant that makes it. */
export function isOffTopic(signals: Signals): boolean {
  return (
    signals.has('offTopic') &&
    !hasAny(signals, 'fault', 'damage', 'cause', 'code', 'deviation') &&
    !hasAny(signals, 'repair', 'resumed', 'containment', 'disposition')
  );
}

/** The text holds no word but the answer. */
export function isBare(text: string, answer: RegExp): boolean {
  return !/[\p{L}\p{N}]/u.test(fold(text).replace(answer, ''));
}
