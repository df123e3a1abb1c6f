import { randomUUID } from 'node:crypto';
import type { ExportedMessage } from '#libs/chat-export';
import { importedSenderId } from '#libs/contracts';
import { postedFiles, type Snapshot, type SnapshotMessage, type SnapshotRoom } from '#libs/snapshot';
import type { GatheredPhoto } from './gather-photos.js';

/** What no export says of its incident, and a person may. */
export interface StatedFacts
  extends
    Pick<SnapshotRoom, 'title'>,
    Partial<
      Pick<
        SnapshotRoom,
        | 'incident_no'
        | 'incident_type'
        | 'severity'
        | 'status'
        | 'location'
        | 'equipment'
        | 'lots'
        | 'resolution_notes'
      >
    > {
  author?: string;
}

/** The chat as if it were a room. What was not stated stays empty, and so out of the report. */
export function snapshotOfChat(
  chat: readonly ExportedMessage[],
  photos: readonly GatheredPhoto[],
  stated: StatedFacts,
  timeZone: string,
): Snapshot {
  const now = new Date().toISOString();
  const fileIds = new Map(photos.map(({ file, place }) => [place?.message, file.file_id]));
  const messages = chat.map((message, index) => toMessage(message, index + 1, fileIds.get(message) ?? null));
  return {
    time_zone: timeZone,
    taken_at: now,
    requested_by: stated.author ?? '',
    room: {
      room_id: randomUUID(),
      incident_no: stated.incident_no ?? '',
      title: stated.title,
      incident_type: stated.incident_type ?? null,
      severity: stated.severity ?? null,
      status: stated.status ?? 'active',
      location: stated.location ?? null,
      equipment: stated.equipment ?? null,
      description: null,
      lots: stated.lots ?? [],
      resolution_notes: stated.resolution_notes ?? null,
      created_by: '',
      created_by_name: '',
      created_at: chat.reduce((earliest, { at }) => (at < earliest ? at : earliest), now),
      resolved_at: null,
    },
    members: [],
    messages,
    files: postedFiles(
      messages,
      photos.map(({ file }) => file),
    ),
    loose_photos: photos.filter(({ place }) => !place).map(({ file }) => file),
  };
}

function toMessage(message: ExportedMessage, seq: number, fileId: string | null): SnapshotMessage {
  const { at, sender, kind } = message;
  return {
    seq,
    sender_id: importedSenderId(sender ?? ''),
    sender_name: sender ?? '',
    message_type: kind === 'notice' ? 'system' : fileId ? 'image' : 'text',
    content: wordsOf(message),
    event: null,
    file_id: fileId,
    reply_to_seq: null,
    pinned: false,
    created_at: at,
  };
}

/** Nobody said "[貼圖]", nor the `a.jpg (file attached)` or `<attached: a.jpg>` beside a caption. */
function wordsOf({ kind, text, filename }: ExportedMessage): string {
  if (kind === 'placeholder') return '';
  if (!filename) return text;
  const words = text.startsWith(filename)
    ? text.slice(filename.length).replace(/^ ?[(（].*?[)）]/, '')
    : text.replace(/<[^<>\n]+>/g, (mark) => (mark.includes(filename) ? '' : mark));
  return words.trim();
}
