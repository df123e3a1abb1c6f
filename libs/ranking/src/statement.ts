import type { SnapshotMessage } from '#libs/snapshot';
import { HOLDS_BACK } from './cues/stance.js';
import type { Excerpt } from './excerpt.js';
import type { Signals } from './signals.js';
import { fold } from './text/fold.js';
import { clausesOf } from './text/split.js';
import { termsOf } from './text/terms.js';

/** One thing that a person says, without its small talk. */
export interface Statement extends Excerpt {
  /** The message in which it begins. */
  message: SnapshotMessage;
  /** Of that message, and of any in which the speaker went on with it. */
  seqs: number[];
  signals: Signals;
  terms: ReadonlySet<string>;
  /** The question or remark without which this makes no sense. */
  prompt: Statement | null;
  /** Earlier words that this takes back. They are quoted only here. */
  withdrawn: readonly Statement[];
  /** Later words that put a figure in this right. They are quoted only here. */
  corrections: readonly Statement[];
}

export function statementOf(message: SnapshotMessage, excerpt: Excerpt): Statement {
  return {
    ...excerpt,
    message,
    seqs: [message.seq],
    signals: new Set(excerpt.passages.flatMap(({ signals }) => [...signals])),
    terms: termsOf(excerpt.quote),
    prompt: null,
    withdrawn: [],
    corrections: [],
  };
}

/** Every message that is shown when the statement is quoted. */
export function seqsOf(statement: Statement): number[] {
  const { prompt } = statement;
  return [...(prompt ? versionsOf(prompt) : []), ...versionsOf(statement)].flatMap(({ seqs }) => seqs);
}

/** The statement among what it corrects and what corrects it, in the order said. */
export function versionsOf(statement: Statement): Statement[] {
  return [...statement.withdrawn, statement, ...statement.corrections];
}

export function isPinned(statement: Statement): boolean {
  return versionsOf(statement).some(({ message }) => message.pinned);
}

export function isQuestion({ passages }: Statement): boolean {
  return passages.at(-1)?.signals.has('question') ?? false;
}

/** It ends in nothing but 等一下 or the like, so what it says may not stand. */
export function isHeldBack({ quote }: Statement): boolean {
  const [, ...later] = clausesOf(fold(quote));
  const last = later.at(-1) ?? '';
  return HOLDS_BACK.test(last) && termsOf(last.replace(HOLDS_BACK, ' ')).size === 0;
}

export function millisecondsBetween(earlier: Statement, later: Statement): number {
  return Date.parse(later.message.created_at) - Date.parse(earlier.message.created_at);
}
