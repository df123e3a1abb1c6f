import type { Snapshot, SnapshotMessage } from '#libs/snapshot';
import { fatesIn, type Revisions, revisionsOf } from './dispositions.js';
import { followUpsOf } from './follow-ups.js';
import { type Plot, plotOf } from './plot.js';
import { readStatements } from './read-statements.js';
import type { Statement } from './statement.js';
import { type Stoppage, stoppageOf } from './stoppage.js';

/** Everything that is read from a room's messages. */
export interface Story extends Plot, Stoppage {
  statements: Statement[];
  followUps: ReadonlySet<Statement>;
  revisions: Revisions;
  /** Words on a LOT since the room was closed, which may overturn its resolution notes. */
  lateRulings: Statement[];
  /** The `seq` of each pinned message, even one with nothing in it to quote. */
  pins: number[];
}

const stories = new WeakMap<Snapshot, Story>();

/** Read once for a snapshot, which never changes: it is most of a report's work, and several steps want it. */
export function storyOfRoom(snapshot: Snapshot): Story {
  const story = stories.get(snapshot) ?? storyOf(snapshot.messages, snapshot.room.title);
  stories.set(snapshot, story);
  return story;
}

export function storyOf(messages: readonly SnapshotMessage[], title = ''): Story {
  const statements = readStatements(messages);
  const reopening = messages.findLast(
    ({ event }) => event?.kind === 'status_changed' && event.to === 'active',
  );
  const closing = messages.findLast(
    ({ event }) => event?.kind === 'status_changed' && event.to === 'resolved',
  );
  const closedAt = closing && closing.seq > (reopening?.seq ?? 0) ? closing.seq : Infinity;
  const plot = plotOf(statements, reopening?.seq ?? 0, title);
  return {
    ...plot,
    ...stoppageOf(statements, plot.resumption),
    followUps: followUpsOf(statements, plot),
    revisions: revisionsOf(statements),
    lateRulings: statements.filter((one) => one.message.seq > closedAt && fatesIn(one).length > 0),
    statements,
    pins: messages.filter(({ pinned }) => pinned).map(({ seq }) => seq),
  };
}

/** In order of importance. */
export function turningPointsOf({ cause, finding, onset, fix, proof, recovery }: Plot): Statement[] {
  return [...new Set([cause, finding, onset, fix, recovery, proof])].filter((point) => point !== undefined);
}
