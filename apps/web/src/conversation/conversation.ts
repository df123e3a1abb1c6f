import { createStore } from 'zustand/vanilla';
import type { ChangesQuery, Message, MessagePage, MessageQuery } from '#libs/contracts';
import { isPassing } from '../api/request-error.js';
import { holdsAll, type KnownMessages, merge } from './known-messages.js';

const PAGE_SIZE = 100;
const CATCH_UP_RETRY_MS = 2000;

export interface MessageSource {
  page: (query: Partial<MessageQuery>) => Promise<MessagePage>;
  changes: (query: Partial<ChangesQuery>) => Promise<MessagePage>;
}

/** Where the reader asked to be: at the newest message, at the first unread one, or at one that was cited. */
export type Destination = { at: 'newest' } | { at: 'unread' | 'message'; seq: number };

/** A destination that has been reached. What is shown is the stretch around its `seq`. */
export interface View {
  at: Destination['at'];
  seq: number;
}

interface ConversationState {
  known: KnownMessages;
  newestSeq: number;
  view?: View;
}

/** One room's messages, kept equal to the server's whatever is lost, repeated or reordered on the way. */
export class Conversation {
  readonly store = createStore<ConversationState>(() => ({ known: new Map(), newestSeq: 0 }));

  /** Every change up to this revision is known. Unset until the first page is in. */
  private caughtUpTo?: number;
  private expectedRevision = 0;
  private catchingUp = false;
  private destination?: Destination;

  constructor(private readonly source: MessageSource) {}

  /**
   * Loads what is needed to show a destination. Of several calls at once, the last wins.
   * @param lastSeq How far the room is known to go, which may be further than when it was last open.
   * @returns False, with the view left as it was, when a cited message does not exist.
   */
  async go(destination: Destination, lastSeq = 0): Promise<boolean> {
    this.destination = destination;
    const furthest = Math.max(lastSeq, destination.at === 'newest' ? 0 : destination.seq);
    if (this.caughtUpTo === undefined) await this.loadLatest();
    else if (furthest > this.store.getState().newestSeq) await this.load({ limit: PAGE_SIZE });

    const { known, newestSeq } = this.store.getState();
    if (destination.at === 'message' && destination.seq > newestSeq) return false;
    const seq = Math.max(1, destination.at === 'newest' ? newestSeq : Math.min(destination.seq, newestSeq));

    const from = Math.max(1, seq - PAGE_SIZE / 2);
    const to = Math.min(newestSeq, from + PAGE_SIZE - 1);
    if (!holdsAll(known, from, to)) await this.loadAfter(from - 1);
    if (this.destination === destination) this.store.setState({ view: { at: destination.at, seq } });
    return true;
  }

  loadBefore(seq: number): Promise<void> {
    return this.load({ before_seq: seq, limit: PAGE_SIZE });
  }

  loadAfter(seq: number, limit = PAGE_SIZE): Promise<void> {
    return this.load({ after_seq: seq, limit });
  }

  /** Takes a message from the socket, or from the answer to a change. */
  receive(message: Message): void {
    this.keep([message]);
    if (message.revision - 1 === this.caughtUpTo) this.caughtUpTo = message.revision;
    this.expectRevision(message.revision);
  }

  /** Notes that the room has reached a revision, and fetches whatever was missed on the way there. */
  expectRevision(revision: number): void {
    this.expectedRevision = Math.max(this.expectedRevision, revision);
    if (!this.catchingUp) void this.catchUp();
  }

  /** The newest page and every pin. From then on, changes alone keep both current. */
  private async loadLatest(): Promise<void> {
    const [latest, pins] = await Promise.all([this.source.page({ limit: PAGE_SIZE }), this.loadPins()]);
    this.keep(latest.items);
    this.caughtUpTo ??= Math.min(latest.revision, pins);
    this.expectRevision(latest.revision);
  }

  /** Gives the revision from which the pins need catching up. */
  private async loadPins(cursor?: string): Promise<number> {
    const { items, revision, next_cursor } = await this.source.page({
      pinned: true,
      limit: PAGE_SIZE,
      cursor,
    });
    this.keep(items);
    if (next_cursor) await this.loadPins(next_cursor);
    return revision;
  }

  private async load(query: Partial<MessageQuery>): Promise<void> {
    const page = await this.source.page(query);
    this.keep(page.items);
    this.expectRevision(page.revision);
  }

  private async catchUp(): Promise<void> {
    this.catchingUp = true;
    try {
      while (this.caughtUpTo !== undefined && this.caughtUpTo < this.expectedRevision) {
        const expected = this.expectedRevision;
        const reached = await this.loadChanges(this.caughtUpTo);
        this.caughtUpTo = Math.max(this.caughtUpTo, reached);
        // A server restored from a backup is behind what was heard, and asking again would not help.
        if (reached < expected) break;
      }
    } catch (error) {
      if (isPassing(error)) setTimeout(() => this.expectRevision(0), CATCH_UP_RETRY_MS);
    } finally {
      this.catchingUp = false;
    }
  }

  private async loadChanges(after_revision: number, cursor?: string): Promise<number> {
    const { items, revision, next_cursor } = await this.source.changes({ after_revision, cursor });
    this.keep(items);
    return next_cursor ? this.loadChanges(after_revision, next_cursor) : revision;
  }

  private keep(copies: Message[]): void {
    this.store.setState(({ known, newestSeq }) => ({
      known: merge(known, copies),
      newestSeq: Math.max(newestSeq, ...copies.map(({ seq }) => seq)),
    }));
  }
}
