import { ANY_CAUSE, CAUSE, NORMAL } from './cues/incident.js';
import { CORRECTION, DENIAL, ELSEWHERE, NO_EFFECT, SLIP_OF_DETAIL } from './cues/stance.js';
import { hasAny, signalsOf } from './signals.js';
import type { Statement } from './statement.js';
import { fold } from './text/fold.js';
import { clausesOf } from './text/split.js';
import { countShared, termsOf, wordsIn } from './text/terms.js';

/** For each explanation or repair that the room went on to doubt, the statement that doubts it. */
export type Rebuttals = ReadonlyMap<Statement, Statement>;

/** Further apart than this many messages, a shared word is chance. Only a claim of cause is doubted from afar. */
const NEARBY = 40;

/** Words of any verdict, which do not say what it is about. */
const VERDICT_WORDS = new RegExp(
  [DENIAL, CAUSE, ANY_CAUSE, NORMAL, /问题|检查|确认|problem|issue|check\w*/]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** In 壓力掉到 3 所以先停機 the link explains a decision, not the trouble. */
const LEADS_TO_A_STOP = /所以(?:我们?)?(?:先|就|要|已|暂?停)/;

/** That a new part works says nothing of the old one. */
const NEW_PART = /^新|换上|^(?:the )?new /;

/**
 * Errs towards doubt: an explanation wrongly doubted is still quoted, only not as the cause.
 * Walks backwards, so that each statement meets all later objections at the cost of a few look-ups.
 */
export function rebuttalsOf(statements: readonly Statement[], setbacks: ReadonlySet<Statement>): Rebuttals {
  const rebuttals = new Map<Statement, Statement>();
  const objections = new Objections();
  for (const statement of statements.toReversed()) {
    const isClaim = !setbacks.has(statement) || statement.signals.has('cause');
    const rebuttal = isClaim ? objections.to(statement) : undefined;
    if (rebuttal) rebuttals.set(statement, rebuttal);
    objections.note(statement, setbacks.has(statement));
  }
  return rebuttals;
}

/** Everything said later than the statement in hand that could count against it. */
class Objections {
  private readonly replies = new Map<number, Statement>();
  private readonly retractions = new Map<string, Statement>();
  // These three are keyed by the terms of their subjects.
  private readonly denials = new Map<string, Statement>();
  private readonly cleanChecks = new Map<string, Statement>();
  private readonly failedRepairs = new Map<string, Statement>();
  private setback: Statement | undefined;
  private setbackAfterRepair: Statement | undefined;
  private correction: Statement | undefined;
  private next: Statement | undefined;

  to(statement: Statement): Statement | undefined {
    const { message, signals } = statement;
    if (isObservation(statement)) return this.toObservation(statement);
    if (hasAny(signals, 'cause', 'link', 'revelation'))
      return this.toSubject(statement) ?? this.toReasoning(statement);

    const objection = this.toLesserClaim(statement);
    return objection && objection.message.seq - message.seq <= NEARBY ? objection : undefined;
  }

  note(statement: Statement, isSetback: boolean): void {
    const { message, signals, terms, quote } = statement;
    if (explains(statement)) this.retractions.delete(message.sender_id);
    if (signals.has('retraction') && !mendsADetail(statement))
      this.retractions.set(message.sender_id, statement);
    if (message.reply_to_seq !== null && (isSetback || hasAny(signals, 'denial', 'retraction'))) {
      this.replies.set(message.reply_to_seq, statement);
    }
    if (signals.has('denial'))
      for (const term of subjectOf(statement, 'denial')) this.denials.set(term, statement);
    if (signals.has('normal'))
      for (const term of subjectOf(statement, 'normal')) this.cleanChecks.set(term, statement);
    if (hasAny(signals, 'damage', 'cause') && !signals.has('guess') && CORRECTION.test(fold(quote))) {
      this.correction = statement;
    }

    if (isSetback) this.setback = statement;
    // 還是一樣 implies that something was tried, whether or not anyone said what.
    if (isSetback && NO_EFFECT.test(fold(quote))) this.setbackAfterRepair = statement;
    if (hasAny(signals, 'repair', 'plan')) {
      // A part that is sound after its repair says nothing of how it was before.
      this.cleanChecks.clear();
      this.setbackAfterRepair = this.setback;
      if (this.setback) for (const term of terms) this.failedRepairs.set(term, this.setback);
    }
    this.next = statement;
  }

  /** What was measured or seen stays true whatever explains it, unless its own speaker takes it back. */
  private toObservation({ message, signals }: Statement): Statement | undefined {
    const retraction = this.retractions.get(message.sender_id);
    const isOfIt = retraction === this.next || retraction?.message.reply_to_seq === message.seq;
    return signals.has('damage') && isOfIt ? retraction : undefined;
  }

  private toLesserClaim(statement: Statement): Statement | undefined {
    const { signals } = statement;
    if (signals.has('guess')) return this.toSubject(statement) ?? this.toReasoning(statement);
    if (hasAny(signals, 'done', 'resumed')) return this.setback;
    // Damage that someone saw stays a fact whatever else goes on.
    return signals.has('damage') ? this.toSubject(statement) : undefined;
  }

  private toSubject(claim: Statement): Statement | undefined {
    return (
      claim.seqs.map((seq) => this.replies.get(seq)).find(Boolean) ??
      (this.next && objectsWithoutSubject(this.next) ? this.next : undefined) ??
      this.retractions.get(claim.message.sender_id) ??
      firstAbout(claim, this.denials) ??
      firstAbout(claim, this.failedRepairs)
    );
  }

  private toReasoning(claim: Statement): Statement | undefined {
    const { correction } = this;
    const differs = correction && countShared(claim.terms, correction.terms) < claim.terms.size / 3;
    return (
      firstAbout(claim, this.cleanChecks) ?? this.setbackAfterRepair ?? (differs ? correction : undefined)
    );
  }
}

/** A measurement or a symptom, with no word on why or on what was done about it. */
function isObservation({ signals, quote }: Statement): boolean {
  const givesReason = signals.has('link') && !LEADS_TO_A_STOP.test(fold(quote));
  const claimsRecovery = signals.has('resumed') && !signals.has('fault');
  return (
    hasAny(signals, 'fault', 'measurement') &&
    !hasAny(signals, 'cause', 'revelation', 'guess', 'done') &&
    !givesReason &&
    !claimsRecovery
  );
}

function explains({ signals }: Statement): boolean {
  return hasAny(signals, 'cause', 'link', 'revelation', 'guess', 'damage');
}

/** 不是, 不對 or "no, it's not", said straight after the claim. */
function objectsWithoutSubject(statement: Statement): boolean {
  const objects = hasAny(statement.signals, 'denial', 'retraction') && !mendsADetail(statement);
  return objects && subjectOf(statement, 'denial').size === 0;
}

function mendsADetail({ quote }: Statement): boolean {
  return SLIP_OF_DETAIL.test(fold(quote));
}

function subjectOf({ quote, prompt }: Statement, verdict: 'denial' | 'normal'): Set<string> {
  const text = fold(quote);
  if (verdict === 'normal' && (ELSEWHERE.test(text) || NEW_PART.test(text))) return new Set();
  const clauses = clausesOf(text);
  const subjects = clauses.flatMap((clause, index) => {
    if (!signalsOf(clause).has(verdict)) return [];
    const own = termsOf(clause.replace(VERDICT_WORDS, ' '));
    // In 軸承拆開看過，沒問題 the subject comes a clause earlier.
    return [...(own.size > 0 ? own : termsOf(clauses[index - 1] ?? prompt?.quote ?? ''))];
  });
  return new Set(wordsIn(subjects));
}

/** What a statement itself rules out is no part of its claim. */
function firstAbout(claim: Statement, verdicts: ReadonlyMap<string, Statement>): Statement | undefined {
  const ruledOut = claim.signals.has('denial') ? subjectOf(claim, 'denial') : new Set();
  for (const term of claim.terms) {
    const verdict = verdicts.get(term);
    if (verdict && !ruledOut.has(term)) return verdict;
  }
  return undefined;
}
