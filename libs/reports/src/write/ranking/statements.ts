import type { SnapshotMessage } from '../../collect/snapshot.js';
import { cue } from './cues/cue.js';
import { ANY_CAUSE, CAUSE } from './cues/incident.js';
import { OPEN_QUESTION } from './cues/stance.js';
import { type Excerpt, excerptOf } from './excerpt.js';
import { hasAny, type Signals } from './signals.js';
import { fold } from './text/fold.js';
import { widthOf } from './text/split.js';
import { termsOf } from './text/terms.js';

/** What a person's message says, once its small talk is gone. */
export interface Statement extends Excerpt {
  message: SnapshotMessage;
  signals: Signals;
  terms: ReadonlySet<string>;
  /** The question or lead-in without which this makes no sense. */
  prompt: Statement | null;
}

const QUOTE_WIDTH = 110;
const PINNED_QUOTE_WIDTH = 300;
/** An answer narrower than this seldom names its own subject. */
const SHORT_ANSWER_WIDTH = 14;
const ANSWER_WITHIN_MS = 15 * 60_000;

const YES_OR_NO = cue(
  '^(?:對|是的?|沒錯|有|沒有?|還沒|不[是會行用]?|可以|會)[啊喔呀]?(?:$|[,。! ])',
  '^(?:yes|yep|yeah|no|nope|not yet|negative|affirmative|correct)(?=$|[,.!])',
);

export function statementsOf(messages: readonly SnapshotMessage[]): Statement[] {
  const bySeq = new Map<number, Statement>();
  let previous: Statement | undefined;
  for (const message of messages) {
    const statement = message.message_type === 'system' ? null : statementOf(message);
    if (!statement) continue;
    const prompt =
      message.reply_to_seq === null ? promptBefore(statement, previous) : bySeq.get(message.reply_to_seq);
    previous = prompt && leansOn(statement, prompt) ? inAnswerTo(statement, prompt) : statement;
    bySeq.set(message.seq, previous);
  }
  return [...bySeq.values()].filter((statement) => !isBareAnswer(statement));
}

export function isQuestion({ passages }: Statement): boolean {
  return passages.at(-1)?.signals.has('question') ?? false;
}

export function isYesOrNo({ quote }: Statement): boolean {
  return YES_OR_NO.test(fold(quote));
}

function statementOf(message: SnapshotMessage): Statement | null {
  const excerpt = excerptOf(message.content, message.pinned ? PINNED_QUOTE_WIDTH : QUOTE_WIDTH);
  if (!excerpt) return null;
  const signals = new Set(excerpt.passages.flatMap((passage) => [...passage.signals]));
  const aboutWork = hasAny(
    signals,
    'fault',
    'damage',
    'cause',
    'repair',
    'resumed',
    'containment',
    'code',
    'deviation',
    'disposition',
  );
  if (signals.has('offTopic') && !aboutWork && !message.pinned) return null;

  const statement = { ...excerpt, message, signals, terms: termsOf(excerpt.quote), prompt: null };
  if (announcesCause(statement)) signals.delete('cause');
  return statement;
}

/** Few people use the reply button: an answer just follows its question, and a finding its announcement. */
function promptBefore(statement: Statement, previous: Statement | undefined): Statement | undefined {
  const { message } = statement;
  if (!previous) return undefined;
  if (Date.parse(message.created_at) - Date.parse(previous.message.created_at) > ANSWER_WITHIN_MS)
    return undefined;
  if (statement.signals.has('denial') && statement.terms.size === 0) return previous;
  const follows = previous.message.sender_id === message.sender_id ? announcesCause : isQuestion;
  return follows(previous) ? previous : undefined;
}

function leansOn(statement: Statement, prompt: Statement): boolean {
  if (isQuestion(statement)) return false;
  return widthOf(statement.quote) < SHORT_ANSWER_WIDTH || isYesOrNo(statement) || callsForCause(prompt);
}

function inAnswerTo(statement: Statement, prompt: Statement): Statement {
  const namesCause =
    callsForCause(prompt) &&
    hasAny(statement.signals, 'damage', 'link') &&
    !hasAny(statement.signals, 'denial', 'guess');
  return {
    ...statement,
    prompt,
    signals: namesCause ? new Set([...statement.signals, 'cause']) : statement.signals,
  };
}

function callsForCause(prompt: Statement): boolean {
  const text = fold(prompt.quote);
  return announcesCause(prompt) || (isQuestion(prompt) && ANY_CAUSE.test(text) && OPEN_QUESTION.test(text));
}

/** 原因找到了, with the cause itself still to come. */
function announcesCause({ quote }: Statement): boolean {
  const folded = fold(quote);
  return CAUSE.test(folded) && widthOf(folded.replace(CAUSE, '').replace(/\P{L}/gu, '')) < 2;
}

/** A lone yes or no says nothing, unless it answers a question or contradicts someone. */
function isBareAnswer({ quote, prompt, signals }: Statement): boolean {
  if (prompt && (isQuestion(prompt) || signals.has('denial'))) return false;
  return !/[\p{L}\p{N}]/u.test(fold(quote).replace(YES_OR_NO, ''));
}
