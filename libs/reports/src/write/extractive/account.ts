import type { Language } from '#libs/contracts';
import { localDate, localDateTime, localTime } from '#libs/time';
import type { Snapshot, SnapshotMessage } from '../../collect/snapshot.js';
import { essentialsOf, excerptOf, select, type Statement, type Story, storyOf } from '../ranking/index.js';
import { type Wording, WORDINGS } from './wording.js';

/** What every section is written from, so that they cannot disagree. */
export interface Account {
  snapshot: Snapshot;
  language: Language;
  words: Wording;
  story: Story;
  /** The statements that the report quotes, in the room's order. */
  quoted: Statement[];
  /** The same, the most important first. */
  ranked: Statement[];
  /** Null while the room is active, whatever was said or noted before. */
  closure: Closure | null;
  /** A local time, with its date when the room spans several days. */
  timeOf: (instant: string) => string;
}

export interface Closure {
  /** The system message that records it. */
  message: SnapshotMessage | undefined;
  at: string | null;
  notes: string | null;
  /** Empty when the notes were edited after the closing message recorded them. */
  noteSources: number[];
}

const QUOTED_SHARE = 1 / 3;
const MIN_QUOTES = 12;
const MAX_QUOTES = 30;

export function accountOf(snapshot: Snapshot, language: Language): Account {
  const story = storyOf(snapshot.messages, snapshot.room.title);
  const essentials = essentialsOf(story).flatMap((one) => [one, story.rebuttals.get(one) ?? one]);
  const ranked = [...new Set([...select(story, quoteLimit(snapshot.messages)), ...essentials])];
  return {
    snapshot,
    language,
    words: WORDINGS[language],
    story,
    quoted: ranked.toSorted((a, b) => a.message.seq - b.message.seq),
    ranked,
    closure: snapshot.room.status === 'active' ? null : closureOf(snapshot),
    timeOf: clockOf(snapshot),
  };
}

/** However many messages are pinned, there is room left for the story. */
function quoteLimit(messages: SnapshotMessage[]): number {
  const share = Math.min(MAX_QUOTES, Math.floor(messages.length * QUOTED_SHARE));
  const pins = messages.filter(({ pinned }) => pinned).length;
  return Math.max(MIN_QUOTES, share - pins);
}

function closureOf({ room, messages }: Snapshot): Closure {
  const message = messages.findLast(
    ({ event }) => event?.kind === 'status_changed' && event.to === 'resolved',
  );
  const recorded =
    message?.event?.kind === 'status_changed' && message.event.resolution_notes === room.resolution_notes;
  const saySomething = excerptOf(room.resolution_notes ?? '', Infinity) !== null;
  return {
    message,
    at: room.resolved_at ?? message?.created_at ?? null,
    notes: saySomething ? room.resolution_notes : null,
    noteSources: recorded ? [message.seq] : [],
  };
}

function clockOf({ room, messages, time_zone }: Snapshot): Account['timeOf'] {
  const instants = [messages[0]?.created_at, messages.at(-1)?.created_at, room.resolved_at];
  const days = new Set(instants.flatMap((instant) => (instant ? [localDate(instant, time_zone)] : [])));
  const format = days.size > 1 ? localDateTime : localTime;
  return (instant) => format(instant, time_zone);
}
