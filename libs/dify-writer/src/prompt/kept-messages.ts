import { tellingMessages } from '#libs/ranking';
import type { SnapshotMessage } from '#libs/snapshot';
import type { Note } from '../digest/note.js';
import type { ChatLines } from './chat-lines.js';
import { evenly, finalistsOf } from './sampling.js';
import { clipLines, fitsReadably, type SeqLine } from './token-budget.js';

// The older messages that the final prompt quotes word for word, beside the model's notes on them.

export function isMilestone({ pinned, event }: SnapshotMessage): boolean {
  return pinned || event?.kind === 'status_changed';
}

/** Every pin and change of status, or the newest of them that fit. */
export function keptMilestones(
  older: readonly SnapshotMessage[],
  chat: ChatLines,
  budget: number,
): SeqLine[] {
  return newestWithin(older.filter(isMilestone), chat, budget);
}

/** A digest serves every template, and so knows nothing of what this one asks. */
export function keptAnswers(
  older: readonly SnapshotMessage[],
  answers: readonly number[],
  chat: ChatLines,
  budget: number,
): SeqLine[] {
  return newestWithin(
    older.filter((message) => answers.includes(message.seq) && !isMilestone(message)),
    chat,
    budget,
  );
}

/**
 * The messages in which a first digest saw a cause, and those that the ranking finds telling. Neither depends on
 * the merges, so a cause that a merge loses still has two ways into the prompt.
 */
export function keptQuotes(
  older: readonly SnapshotMessage[],
  notes: readonly Note[],
  chat: ChatLines,
  limits: { count: number; tokens: number },
): SeqLine[] {
  const candidates = older.filter((message) => !isMilestone(message));
  const cited = new Set(notes.filter(({ isCause }) => isCause).flatMap(({ sources }) => sources));
  const causes = candidates.filter(({ seq }) => cited.has(seq));
  const finalists = finalistsOf(candidates);

  for (const count of fewerAndFewer(Math.min(limits.count, candidates.length))) {
    const named = evenly(causes, Math.ceil(count / 2));
    const kept = new Set([...named, ...tellingMessages(finalists, count - named.length)]);
    const lines = linesWithin([...kept], chat, limits.tokens);
    if (lines) return lines;
  }
  return [];
}

function newestWithin(messages: readonly SnapshotMessage[], chat: ChatLines, budget: number): SeqLine[] {
  for (const count of fewerAndFewer(messages.length)) {
    const lines = linesWithin(messages.slice(-count), chat, budget);
    if (lines) return lines;
  }
  return [];
}

function* fewerAndFewer(most: number): Generator<number> {
  for (let count = most; count > 0; count = Math.floor(count * 0.8)) yield count;
}

/** With the longest clipped, or undefined if they would be clipped past reading. */
function linesWithin(
  messages: readonly SnapshotMessage[],
  chat: ChatLines,
  budget: number,
): SeqLine[] | undefined {
  const lines = messages.map((message) => chat.message(message));
  if (!fitsReadably(lines, budget)) return undefined;
  const clipped = clipLines(lines, budget, chat.language);
  return messages.map(({ seq }, index) => ({ seq, line: clipped[index] ?? '' }));
}
