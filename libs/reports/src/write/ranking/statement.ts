import type { SnapshotMessage } from '../../collect/snapshot.js';
import type { Excerpt } from './excerpt.js';
import type { Signals } from './signals.js';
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
}

export function statementOf(message: SnapshotMessage, excerpt: Excerpt): Statement {
  return {
    ...excerpt,
    message,
    seqs: [message.seq],
    signals: new Set(excerpt.passages.flatMap(({ signals }) => [...signals])),
    terms: termsOf(excerpt.quote),
    prompt: null,
  };
}

/** Every message that is shown when the statement is quoted. */
export function seqsOf({ prompt, seqs }: Statement): number[] {
  return [...(prompt?.seqs ?? []), ...seqs];
}

export function isQuestion({ passages }: Statement): boolean {
  return passages.at(-1)?.signals.has('question') ?? false;
}

export function millisecondsBetween(earlier: Statement, later: Statement): number {
  return Date.parse(later.message.created_at) - Date.parse(earlier.message.created_at);
}
