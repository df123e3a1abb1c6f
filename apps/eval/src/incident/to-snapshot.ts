import { randomUUID } from 'node:crypto';
import { type BareFile, postedFiles, type Snapshot, type SnapshotMessage } from '#libs/snapshot';
import { localDate } from '#libs/time';
import { type ChatMessage, TIME_ZONE } from './parse-chat.js';
import type { Head } from './parse-head.js';

/** The room as the product would collect it just after the last message. The first speaker opened it. */
export function toSnapshot(head: Head, chat: [ChatMessage, ...ChatMessage[]]): Snapshot {
  const [first] = chat;
  const endedAt = (chat.at(-1) ?? first).sentAt;
  const messages = chat.map(toMessage);
  return {
    time_zone: TIME_ZONE,
    taken_at: endedAt,
    requested_by: first.sender,
    room: {
      room_id: randomUUID(),
      incident_no: `INC-${localDate(first.sentAt, TIME_ZONE).replaceAll('-', '')}-001`,
      title: head.title,
      incident_type: head.type,
      severity: head.severity,
      status: head.status,
      location: head.location,
      equipment: head.equipment,
      description: head.description,
      lots: head.lots,
      resolution_notes: head.resolution,
      created_by: first.sender,
      created_by_name: first.sender,
      created_at: first.sentAt,
      resolved_at: head.status === 'active' ? null : endedAt,
    },
    members: head.people.map(({ name, jobTitle }) => ({
      user_id: name,
      display_name: name,
      job_title: jobTitle,
      role: name === first.sender ? 'owner' : 'editor',
    })),
    messages,
    files: postedFiles(messages, toFiles(chat)),
  };
}

function fileId(seq: number): string {
  return `file-${seq}`;
}

function toMessage({ seq, sentAt, sender, text, pinned, attachment }: ChatMessage): SnapshotMessage {
  const attachedAs = attachment?.isPhoto ? 'image' : 'file';
  return {
    seq,
    sender_id: sender,
    sender_name: sender,
    message_type: attachment ? attachedAs : 'text',
    content: text,
    event: null,
    file_id: attachment && fileId(seq),
    reply_to_seq: null,
    pinned,
    created_at: sentAt,
  };
}

function toFiles(chat: ChatMessage[]): BareFile[] {
  return chat.flatMap(({ seq, attachment }) => {
    if (!attachment) return [];
    const { filename, isPhoto } = attachment;
    return {
      file_id: fileId(seq),
      filename,
      file_type: isPhoto ? 'image' : 'document',
      size: 0,
      preview: null,
    };
  });
}
