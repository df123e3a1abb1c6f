import { isAside } from './asides.js';
import { cue } from './cues/cue.js';
import { RATHER_THAN } from './cues/stance.js';
import { hasAny, signalsOf } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';
import { clausesOf } from './text/split.js';
import { countShared, termsOf, wordsIn } from './text/terms.js';

/** What a cause is said to be the cause of, in folded text. */
const EFFECT = /([^,。;: ]{2,20})的原因|cause (?:of|for) ([\w -]{1,40}?) (?:is|was)/;

const RESERVATION = cue('^(?:但|不過|可是)', '^(?:but|however|though)');

/** Gives a verdict on the trouble without the word "cause". */
const VERDICT = cue(
  `^(?:確定|確認|查出來|查到了?|結論)[ ,:]{0,2}就?是|^結論:|^(?:就|確定)?是.{2,24}(?:造成|導致|引起)的`,
  `^(?:it|this|that)(?: was| is|'s) caused by`,
);
const EFFECT_AFTER = /^(?<reason>.+?)(?:导致|造成|引起|才会| caus(?:ed|ing) (?!by))(?<effect>.+)$/;
const EFFECT_BEFORE =
  /^(?<effect>.+?)(?:是因为|是由于|是(?=.{2,24}(?:造成|导致|引起)的)| caused by )(?<reason>.+)$/;

/** Whether a finding is given as the reason for the very trouble that was reported, which makes it a stated cause. */
export function accountsFor({ quote }: Statement, onset: Statement | undefined): boolean {
  const text = fold(quote);
  return (
    VERDICT.test(text) ||
    [EFFECT_AFTER, EFFECT_BEFORE].some((pattern) => {
      const { reason = '', effect = '' } = pattern.exec(text)?.groups ?? {};
      const isReported = (word: string): boolean => onset?.terms.has(word) ?? false;
      return wordsIn(termsOf(effect)).some(isReported) && !wordsIn(termsOf(reason)).every(isReported);
    })
  );
}

/** The last statement that names the cause. Rooms learn as they go, so a later one overrules an earlier. */
export function causeOf(standing: readonly Statement[], onset: Statement | undefined): Statement | undefined {
  return standing.findLast(
    (statement) => statement.signals.has('cause') && claimsToExplain(statement, onset),
  );
}

/** It stands by what it says, and what it explains is the incident. */
export function claimsToExplain(statement: Statement, onset: Statement | undefined): boolean {
  return isAsserted(statement) && !explainsSomethingElse(statement, onset);
}

/** "Root cause is the pump. Scratch that." asserts nothing; 不是泵浦，原因是濾網堵塞 does. */
function isAsserted(statement: Statement): boolean {
  const isInDoubt = isQuestion(statement) || hasAny(statement.signals, 'guess', 'unknownCause');
  // Read as one sentence, it keeps its cause only when all the doubt is in asides.
  if (isInDoubt && !signalsOf(statement.quote).has('cause')) return false;
  const clauses = clausesOf(fold(statement.quote)).map((text) => ({ text, signals: signalsOf(text) }));
  const claim = clauses.findLastIndex(({ signals }) =>
    hasAny(signals, 'cause', 'link', 'damage', 'revelation'),
  );
  const claimed = termsOf(
    clauses
      .slice(0, claim + 1)
      .map(({ text }) => text)
      .join(' '),
  );
  const rulesOutAnother = (text: string): boolean =>
    RATHER_THAN.test(text) &&
    wordsIn(termsOf(text.replace(/问题|无关|关系/g, ' '))).some((word) => !claimed.has(word));
  return !clauses
    .slice(claim + 1)
    .some(
      ({ text, signals }) =>
        signals.has('retraction') ||
        (signals.has('denial') && !rulesOutAnother(text)) ||
        (RESERVATION.test(text) && !isAside(text)),
    );
}

/** 修這麼久的原因是… is about the repair, not the incident. */
function explainsSomethingElse({ quote, prompt }: Statement, onset: Statement | undefined): boolean {
  const match = EFFECT.exec(fold(`${prompt?.quote ?? ''} ${quote}`));
  const effect = match?.[1] ?? match?.[2];
  if (
    effect === undefined ||
    /真正|根本|主要|这次|异常|问题|故障|不良|停[线机产]$|this|problem|failure|issue/.test(effect)
  )
    return false;
  return onset !== undefined && countShared(termsOf(effect), onset.terms) === 0;
}
