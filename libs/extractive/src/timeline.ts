import { describeRoomEvent, isImportedSenderId, type ReportContent, type RoomEvent } from '#libs/contracts';
import { excerptOf } from '#libs/ranking';
import { excerpt } from '#libs/report-document';
import { type Snapshot, type SnapshotMessage, wasImported } from '#libs/snapshot';
import type { Account } from './account.js';
import { type Line, quotation, sourcesOf, spoken } from './lines.js';

const REPORTED_EVENTS = new Set<RoomEvent['kind']>([
  'status_changed',
  'severity_changed',
  'lots_added',
  'lots_removed',
]);
const MAX_ROOM_EVENTS = 20;
const MAX_RAW_PIN_LENGTH = 300;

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
    .map((statement): Entry => ({ message: statement.message, ...quotation(statement, account) }));

  const entries = [...quotes, ...roomEventsOf(account)];

  return {
    events: [...entries, ...pinsMissingFrom(entries, account)]
      .sort((a, b) => a.message.seq - b.message.seq)
      .map(({ message, text, sources }) => ({
        time: timeOf(message.created_at),
        description: text,
        sources,
      })),
  };
}

/** A pin is shown even when there is nothing in it to rank: a picture with no caption, an approval, pasted data. */
function pinsMissingFrom(entries: Entry[], account: Account): Entry[] {
  const { snapshot } = account;
  const shown = new Set(sourcesOf(entries));
  const filenames = new Map(snapshot.files.map(({ seq, filename }) => [seq, filename]));
  return snapshot.messages
    .filter(({ pinned, seq }) => pinned && !shown.has(seq))
    .map((message) => ({
      message,
      text: pinText(message, filenames.get(message.seq), account),
      sources: [message.seq],
    }));
}

function pinText(
  message: SnapshotMessage,
  filename: string | undefined,
  { language, words }: Account,
): string {
  const { sender_name, content, event, file_id } = message;
  if (event) return describeRoomEvent(event, sender_name, language);
  if (file_id !== null && content.trim() === '')
    return `${words.uploaded(sender_name)}${filename ? `${words.colon}${filename}` : ''}`;
  return spoken(message, excerptOf(content, Infinity)?.quote ?? excerpt(content, MAX_RAW_PIN_LENGTH), words);
}

/** After an import, adding LOTs and resolving are only data entry, until somebody speaks in the room itself. */
function liveMessagesOf(snapshot: Snapshot): SnapshotMessage[] {
  const { messages } = snapshot;
  if (!wasImported(snapshot)) return messages;
  const first = messages.findIndex(
    ({ message_type, sender_id }) => message_type === 'text' && !isImportedSenderId(sender_id),
  );
  return first < 0 ? [] : messages.slice(first);
}

function roomEventsOf({ snapshot, closure, language }: Account): Entry[] {
  return liveMessagesOf(snapshot)
    .flatMap((message) => {
      const { event, sender_name, seq } = message;
      if (!event || !REPORTED_EVENTS.has(event.kind)) return [];
      // The final notes have a section of their own.
      const repeatsNotes = event.kind === 'status_changed' && message === closure?.message;
      const shown = repeatsNotes ? { ...event, resolution_notes: null } : event;
      return [{ message, text: describeRoomEvent(shown, sender_name, language), sources: [seq] }];
    })
    .slice(-MAX_ROOM_EVENTS);
}
