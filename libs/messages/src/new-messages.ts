import { randomUUID } from 'node:crypto';
import { type Actor, NeedsLock, type RoomTurn } from '#libs/access';
import type { Message, MessageType, RoomEvent } from '#libs/contracts';
import { type FileEntity, type MessageEntity, PreparedQuery } from '#libs/database';
import { membersMentioned } from './mentions.js';
import { presentMessage } from './present-message.js';

export interface Draft {
  content: string;
  clientId?: string | null;
  replyTo?: MessageEntity;
  file?: FileEntity;
  event?: RoomEvent;
}

/** Writes nothing if the room has changed since it was read, or if a sender has used a `client_id` before. */
const APPEND = new PreparedQuery(
  'append messages',
  `WITH message AS (
     SELECT * FROM json_to_recordset($5) AS given (message_id uuid, seq integer, revision integer, client_id text,
       sender_id text, message_type text, content text, event jsonb, file json, reply_to uuid, reply_to_seq integer,
       mentions text[], pinned boolean, created_at timestamptz)
   ), room AS (
     UPDATE rooms SET last_seq = last_seq + $3, revision = revision + $3, last_activity_at = $4
     WHERE room_id = $1 AND revision = $2 AND NOT EXISTS (
       -- The LIMIT keeps the plan to one probe of the index for each, however the room grows after it was made.
       SELECT FROM message, LATERAL (
         SELECT FROM messages
         WHERE room_id = $1 AND sender_id = message.sender_id AND client_id = message.client_id LIMIT 1
       ) earlier
     ) RETURNING room_id
   ), stored AS (
     INSERT INTO messages (message_id, room_id, seq, revision, client_id, sender_id, message_type, content, event,
       file_id, reply_to, reply_to_seq, mentions, pinned, created_at)
     SELECT message_id, room.room_id, seq, revision, client_id, sender_id, message_type, content, event,
       (file ->> 'file_id')::uuid, reply_to, reply_to_seq, mentions, pinned, created_at
     FROM room, message
   )
   SELECT FROM room`,
);

/** The only way that messages are added to a room that exists: numbered on from its last, and stored with one statement. */
export class NewMessages {
  private readonly messages: Message[] = [];
  private readonly now = new Date();

  constructor(private readonly turn: Pick<RoomTurn, 'manager' | 'room' | 'announce'>) {}

  async add(actor: Actor, draft: Draft): Promise<Message> {
    const { manager, room } = this.turn;
    const mentions = draft.event ? [] : await membersMentioned({ manager, room, actor }, draft.content);
    const step = this.messages.length + 1;
    const message = presentMessage({
      messageId: randomUUID(),
      roomId: room.roomId,
      seq: room.lastSeq + step,
      revision: room.revision + step,
      clientId: draft.clientId ?? null,
      senderId: actor.userId,
      sender: actor,
      importedAs: null,
      importedSender: null,
      messageType: typeOf(draft),
      content: draft.content,
      event: draft.event ?? null,
      fileId: draft.file?.fileId ?? null,
      file: draft.file ?? null,
      replyTo: draft.replyTo?.messageId ?? null,
      replyToSeq: draft.replyTo?.seq ?? null,
      mentions,
      pinned: false,
      createdAt: this.now,
      editedAt: null,
      deletedAt: null,
    });
    this.messages.push(message);
    return message;
  }

  /** Once, after the last `add`. */
  async store(): Promise<void> {
    const { messages, now } = this;
    const { manager, room, announce } = this.turn;
    const count = messages.length;
    if (count === 0) return;
    const moved = await APPEND.run(manager, [
      room.roomId,
      room.revision,
      count,
      now,
      JSON.stringify(messages),
    ]);
    if (moved.length === 0) throw new NeedsLock();
    Object.assign(room, {
      lastSeq: room.lastSeq + count,
      revision: room.revision + count,
      lastActivityAt: now,
    });

    for (const message of messages) {
      announce('message.created', { message });
      announce('message.mentioned', { message, roomTitle: room.title, userIds: message.mentions });
    }
  }
}

function typeOf({ event, file }: Draft): MessageType {
  if (event) return 'system';
  if (!file) return 'text';
  return file.fileType === 'image' ? 'image' : 'file';
}
