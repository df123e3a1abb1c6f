import { describeRoomEvent, type ReportContent, type RoomEvent } from '#libs/contracts';
import type { SnapshotMessage } from '../../collect/snapshot.js';
import type { Account } from './account.js';
import { type Line, quotation } from './lines.js';

const REPORTED_EVENTS = new Set<RoomEvent['kind']>([
  'status_changed',
  'severity_changed',
  'lots_added',
  'lots_removed',
]);
const MAX_ROOM_EVENTS = 20;

interface Entry extends Line {
  message: SnapshotMessage;
}

export function timelineOf(account: Account): ReportContent['timeline'] {
  const { quoted, story, timeOf } = account;
  const prompts = new Set(quoted.map(({ prompt }) => prompt));
  const quotes = quoted
    .filter(
      (statement) => !prompts.has(statement) || statement.prompt !== null || story.rebuttals.has(statement),
    )
    .map((statement): Entry => ({ message: statement.message, ...quotation(statement, story) }));

  return {
    events: [...quotes, ...roomEventsOf(account)]
      .sort((a, b) => a.message.seq - b.message.seq)
      .map(({ message, text, sources }) => ({
        time: timeOf(message.created_at),
        description: text,
        sources,
      })),
  };
}

function roomEventsOf({ snapshot, closure }: Account): Entry[] {
  return snapshot.messages
    .flatMap((message) => {
      const { event, sender_name, seq } = message;
      if (!event || !REPORTED_EVENTS.has(event.kind)) return [];
      // The final notes have a section of their own.
      const repeatsNotes = event.kind === 'status_changed' && message === closure?.message;
      const shown = repeatsNotes ? { ...event, resolution_notes: null } : event;
      return [{ message, text: describeRoomEvent(shown, sender_name, 'zh-TW'), sources: [seq] }];
    })
    .slice(-MAX_ROOM_EVENTS);
}
