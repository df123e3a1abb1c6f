import type { Language } from '#libs/contracts';
import {
  excerptOf,
  type Highlights,
  highlightsOf,
  select,
  type Statement,
  type Story,
  storyOfRoom,
} from '#libs/ranking';
import type { Snapshot, SnapshotMessage } from '#libs/snapshot';
import { localDate, localDateTime, localTime } from '#libs/time';
import { type Wording, WORDINGS } from './wording.js';

/** What every section is written from, so that they cannot disagree. */
export interface Account {
  snapshot: Snapshot;
  language: Language;
  words: Wording;
  /** Its turning points are all among the quotes. */
  story: Story & Highlights;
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

/** However many messages are pinned, these places are left for the first report, cause, fix and result. */
const UNPINNED_PLACES = 4;

/** @param places how many of people's messages it may cite. */
export function accountOf(snapshot: Snapshot, language: Language, places: number): Account {
  const story = storyOfRoom(snapshot);
  const ranked = select(story, Math.max(places, story.pins.length + UNPINNED_PLACES));
  const quoted = ranked.toSorted((a, b) => a.message.seq - b.message.seq);
  return {
    snapshot,
    language,
    words: WORDINGS[language],
    story: { ...asQuoted(story, quoted), ...highlightsOf(quoted, story) },
    quoted,
    ranked,
    closure: snapshot.room.status === 'active' ? null : closureOf(snapshot),
    timeOf: clockOf(snapshot),
  };
}

/** A turning point that found no place must not come in by way of the summary. */
function asQuoted(story: Story, quoted: Statement[]): Story {
  const points = ['onset', 'cause', 'finding', 'fix', 'recovery', 'resumption'] as const;
  const told = points.map((point) => [point, quoted.find((one) => one === story[point])] as const);
  return { ...story, ...Object.fromEntries(told) };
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
