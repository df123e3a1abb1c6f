import type { Coverage, Language } from '#libs/contracts';
import type { Snapshot, SnapshotMessage } from '#libs/snapshot';
import type { Digester } from '../digest/digester.js';
import type { Digest } from '../digest/note.js';
import { ChatLines } from './chat-lines.js';
import { dayOpenings } from './day-openings.js';
import { isMilestone, keptAnswers, keptMilestones, keptQuotes } from './kept-messages.js';
import { LABELS } from './labels.js';
import { clipLines, lineTokens, MIN_LINE_TOKENS, type SeqLine, sum, tokensOfAll } from './token-budget.js';

type MessageLine = SeqLine & { message: SnapshotMessage };

/** What the digests can count on when a room needs them: a share of a large budget, more of a small one. */
const DIGEST_SHARE = 0.25;
const SMALL_BUDGET = { tokens: 2500, share: 0.6 };

/** The most that each part of the digests takes, in this order, of what is left. The notes get the rest. */
const SHARES = { openings: 0.25, milestones: 0.6, answers: 0.4, quotes: 0.4 };

/** The lines of `對話記錄`: a digest of each earlier day, then the newest messages in full. */
export class Transcript {
  private readonly chat: ChatLines;
  /** The newest messages, as many as `maxMessages` allows. */
  private readonly newest: readonly MessageLine[];
  private readonly maxQuotes: number;

  constructor(
    private readonly snapshot: Snapshot,
    language: Language,
    maxMessages: number,
  ) {
    const { messages } = snapshot;
    const threeQuarters = Math.floor(maxMessages * 0.75);
    const newest = messages.length > maxMessages ? messages.slice(-threeQuarters) : messages;
    this.chat = new ChatLines(snapshot, language);
    this.newest = newest.map((message) => ({ message, seq: message.seq, line: this.chat.message(message) }));
    this.maxQuotes = maxMessages - threeQuarters;
  }

  /** Digests can use any amount. */
  get tokensWanted(): number {
    if (this.newest.length < this.snapshot.messages.length) return Infinity;
    return lineTokens(this.headingOf(this.newest.length)) + tokensOfAll(this.newest);
  }

  async within(
    budget: number,
    digester: Digester,
    answers: readonly number[],
  ): Promise<{ lines: string[]; coverage: Coverage }> {
    const { messages } = this.snapshot;
    const recent = this.tokensWanted <= budget ? this.newest : this.recentWithin(this.recentShareOf(budget));
    const heading = this.headingOf(recent.length);
    const older = messages.slice(0, messages.length - recent.length);
    // The model reads the whole of a clipped message in a digest.
    const clipped = recent.filter(({ message, line }) => line !== this.chat.message(message));
    const unread = [...older, ...clipped.map(({ message }) => message)];

    let left = budget - lineTokens(heading) - tokensOfAll(recent);
    const spend = (lines: SeqLine[]): SeqLine[] => {
      left -= tokensOfAll(lines);
      return lines;
    };
    const firstDigest = await digester.digest(unread);
    const openings = spend(dayOpenings(older, this.snapshot, this.chat.language, left * SHARES.openings));
    const milestones = spend(keptMilestones(older, this.chat, left * SHARES.milestones));
    const answering = spend(keptAnswers(older, answers, this.chat, left * SHARES.answers));
    const others = older.filter(({ seq }) => !answering.some((line) => line.seq === seq));
    const quoteLimits = { count: this.maxQuotes, tokens: left * SHARES.quotes };
    const quotes = spend(keptQuotes(others, firstDigest.notes, this.chat, quoteLimits));
    const digest = await digester.condense(firstDigest, this.chat, left);

    const notes = digest.notes.map((note) => ({ seq: note.seq, line: this.chat.note(note) }));
    const recentHeading = { seq: recent[0]?.seq ?? Infinity, line: heading };
    // The sort is stable, which keeps a heading before its message, and a message before the notes on it.
    const lines = [...openings, recentHeading, ...milestones, ...answering, ...quotes, ...recent, ...notes]
      .sort((a, b) => a.seq - b.seq)
      .map(({ line }) => line);
    return { lines, coverage: coverageOf(messages.length, unread, digest) };
  }

  private headingOf(count: number): string {
    const { allMessages, latestMessages } = LABELS[this.chat.language];
    return count < this.snapshot.messages.length ? latestMessages(count) : allMessages(count);
  }

  private recentShareOf(budget: number): number {
    const milestones = this.snapshot.messages.filter(isMilestone).map((one) => this.chat.message(one));
    const forMilestones = Math.min(sum(milestones.map(lineTokens)), budget * DIGEST_SHARE);
    const forDigests = Math.max(
      budget * DIGEST_SHARE + forMilestones,
      Math.min(SMALL_BUDGET.tokens, budget * SMALL_BUDGET.share),
    );
    return Math.floor(budget - forDigests) - lineTokens(this.headingOf(this.newest.length));
  }

  /** The newest messages that fit whole. One that would crowd the others out, such as a pasted log, is clipped. */
  private recentWithin(budget: number): MessageLine[] {
    const isLong = ({ line }: SeqLine): boolean => lineTokens(line) > Math.max(budget / 4, MIN_LINE_TOKENS);
    let left = budget;
    const lastLeftOut = this.newest.findLastIndex(
      (one) => (left -= isLong(one) ? MIN_LINE_TOKENS : lineTokens(one.line)) < 0,
    );
    const recent = this.newest.slice(lastLeftOut + 1);

    const forLong = budget - tokensOfAll(recent.filter((one) => !isLong(one)));
    const long = recent.filter(isLong).map(({ line }) => line);
    const shortened = clipLines(long, forLong, this.chat.language);
    return recent.map((one) => (isLong(one) ? { ...one, line: shortened.shift() ?? '' } : one));
  }
}

function coverageOf(total: number, unread: readonly SnapshotMessage[], { gaps, failures }: Digest): Coverage {
  const sampled = unread.filter(({ seq }) => gaps.some(({ from, to }) => from <= seq && seq <= to)).length;
  return {
    total,
    in_full: total - unread.length,
    digested: unread.length - sampled,
    sampled,
    failed_digests: failures,
  };
}
