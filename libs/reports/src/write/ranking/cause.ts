import { cue } from './cues/cue.js';
import { hasAny, signalsOf } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';
import { clausesOf } from './text/split.js';
import { countShared, termsOf } from './text/terms.js';

/** What a cause is said to be the cause of, in folded text. */
const EFFECT = /([^,。;: ]{2,20})的原因|cause (?:of|for) ([\w -]{1,40}?) (?:is|was)/;

const RESERVATION = cue('^(?:但|不過|可是)', '^(?:but|however|though)');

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
  if (isQuestion(statement) || hasAny(statement.signals, 'guess', 'unknownCause')) return false;
  const clauses = clausesOf(fold(statement.quote)).map((text) => ({ text, signals: signalsOf(text) }));
  const claim = clauses.findLastIndex(({ signals }) =>
    hasAny(signals, 'cause', 'link', 'damage', 'revelation'),
  );
  return !clauses
    .slice(claim + 1)
    .some(({ text, signals }) => hasAny(signals, 'retraction', 'denial') || RESERVATION.test(text));
}

/** 修這麼久的原因是… is about the repair, not the incident. */
function explainsSomethingElse({ quote, prompt }: Statement, onset: Statement | undefined): boolean {
  const match = EFFECT.exec(fold(`${prompt?.quote ?? ''} ${quote}`));
  const effect = match?.[1] ?? match?.[2];
  if (
    effect === undefined ||
    /真正|根本|主要|这次|异常|问题|故障|不良|this|problem|failure|issue/.test(effect)
  )
    return false;
  return onset !== undefined && countShared(termsOf(effect), onset.terms) === 0;
}
