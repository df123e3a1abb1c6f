import { randomUUID } from 'node:crypto';
import type { RoomTransaction } from '#libs/access';
import { describeRoomEvent, type Message, type MessageType, type RoomEvent } from '#libs/contracts';
import { type FileEntity, MessageEntity, RoomEntity } from '#libs/database';
import { membersMentioned } from './mentions.js';
import { messagesOf } from './message-queries.js';
import { presentMessage } from './present-message.js';

interface Draft {
  content: string;
  clientId?: string | null;
  replyTo?: MessageEntity;
  file?: FileEntity;
  event?: RoomEvent;
}

/** The only way a message is added to a room that exists. The room's lock makes its `seq` the next one, with no gap. */
export async function appendMessage(transaction: RoomTransaction, draft: Draft): Promise<Message> {
  const { manager, room, actor, announce } = transaction;
  const position = { lastSeq: room.lastSeq + 1, revision: room.revision + 1, lastActivityAt: new Date() };
  const row: MessageEntity = {
    messageId: randomUUID(),
    roomId: room.roomId,
    seq: position.lastSeq,
    revision: position.revision,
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
    mentions: draft.event ? [] : await membersMentioned(transaction, draft.content),
    pinned: false,
    createdAt: position.lastActivityAt,
    editedAt: null,
    deletedAt: null,
  };
  await manager.insert(MessageEntity, row);
  await manager.update(RoomEntity, { roomId: room.roomId }, position);
  Object.assign(room, position);

  const message = presentMessage(row);
  announce('message.created', { message });
  announce('message.mentioned', { message, roomTitle: room.title, userIds: message.mentions });
  return message;
}

export async function appendRoomEvent(transaction: RoomTransaction, event: RoomEvent): Promise<void> {
  const content = describeRoomEvent(event, transaction.actor.displayName, 'zh-TW');
  await appendMessage(transaction, { content, event });
}

/** The message that this person has already sent here under this `client_id`. */
export async function findEarlierSend(
  { manager, room, actor }: RoomTransaction,
  clientId: string | null | undefined,
): Promise<Message | undefined> {
  if (!clientId) return undefined;
  const earlier = await messagesOf(manager, room.roomId)
    .andWhere('message.senderId = :senderId AND message.clientId = :clientId', {
      senderId: actor.userId,
      clientId,
    })
    .getOne();
  return earlier ? presentMessage(earlier) : undefined;
}

function typeOf({ event, file }: Draft): MessageType {
  if (event) return 'system';
  if (!file) return 'text';
  return file.fileType === 'image' ? 'image' : 'file';
}
