import { cue } from './cues/cue.js';
import { hasAny, signalsOf } from './signals.js';
import { isQuestion, type Statement } from './statements.js';
import { fold } from './text/fold.js';
import { clausesOf } from './text/split.js';
import { countShared, termsOf, wordsIn } from './text/terms.js';

/** What a cause is said to be the cause of, in folded text. */
const EFFECT = /([^,。;: ]{2,20})的原因|cause (?:of|for) ([\w -]{1,40}?) (?:is|was)/;

const RESERVATION = cue('^(?:但|不過|可是)', '^(?:but|however|though)');

/** The last statement that names the cause. Rooms learn as they go, so a later one overrules an earlier. */
export function causeOf(standing: readonly Statement[], onset: Statement | undefined): Statement | undefined {
  return standing.findLast(
    (statement) =>
      statement.signals.has('cause') && isAsserted(statement) && !explainsSomethingElse(statement, onset),
  );
}

/** Damage that is tied to the trouble: said to have led to it, or repaired afterwards. */
export function findingOf(
  standing: readonly Statement[],
  onset: Statement | undefined,
  repairs: readonly Statement[],
): Statement | undefined {
  const lastRepairs = new Map(
    repairs.flatMap(({ terms, message }) => [...terms].map((term) => [term, message.seq])),
  );

  const strength = (statement: Statement): number => {
    const { message, signals, terms, passages } = statement;
    const linked = passages.some((one) => one.signals.has('link') && hasAny(one.signals, 'damage', 'fault'));
    const discovered = passages.some((one) => one.signals.has('discovery') && one.signals.has('damage'));
    const repaired = wordsIn(terms).filter(
      (term) => !onset?.terms.has(term) && (lastRepairs.get(term) ?? 0) >= message.seq,
    );
    const tiedToRepair = Math.min(signals.has('done') ? 1 : 2, repaired.length);
    if (signals.has('containment') && !linked && !discovered) return 0;
    if (signals.has('damage')) return (linked ? 3 : 0) + (discovered ? 2 : 0) + tiedToRepair * 1.5;

    // A fault alone is more often the symptom again, or its consequence.
    if (!signals.has('fault') || hasAny(signals, 'impact', 'containment', 'repair')) return 0;
    const onTopic = onset !== undefined && countShared(terms, onset.terms) > 0;
    return (linked && onTopic ? 2 : 0) + tiedToRepair / 2;
  };

  return standing
    .filter((statement) => statement !== onset && !explainsSomethingElse(statement, onset))
    .filter(({ signals }) => !hasAny(signals, 'prevention', 'disposition'))
    .map((statement) => ({ statement, strength: strength(statement) }))
    .filter((candidate) => candidate.strength > 0 && isAsserted(candidate.statement))
    .reverse()
    .sort((a, b) => b.strength - a.strength)[0]?.statement;
}

/** "Root cause is the pump. Scratch that." asserts nothing; 不是泵浦，原因是濾網堵塞 does. */
function isAsserted(statement: Statement): boolean {
  if (isQuestion(statement) || hasAny(statement.signals, 'guess', 'unknownCause')) return false;
  const clauses = clausesOf(fold(statement.quote)).map((text) => ({ text, signals: signalsOf(text) }));
  const claim = clauses.findLastIndex(({ signals }) => hasAny(signals, 'cause', 'link', 'damage'));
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
