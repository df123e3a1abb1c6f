import { randomUUID } from 'node:crypto';
import { type Actor, NeedsLock, type RoomTurn } from '#libs/access';
import type { Message, MessageType, RoomEvent } from '#libs/contracts';
import type { FileEntity, MessageEntity } from '#libs/database';
import { type Addition, insertMessages } from './insert-messages.js';
import { membersMentioned } from './mentions.js';
import { presentMessage } from './present-message.js';

export interface Draft {
  content: string;
  clientId?: string | null;
  replyTo?: MessageEntity;
  file?: FileEntity;
  event?: RoomEvent;
}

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
  async store(insert = (addition: Addition): Promise<boolean> => this.insertAlone(addition)): Promise<void> {
    const { messages, now } = this;
    const { room, announce } = this.turn;
    const count = messages.length;
    if (count === 0) return;
    if (!(await insert({ room_id: room.roomId, revision: room.revision, at: now, messages })))
      throw new NeedsLock();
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

  private async insertAlone(addition: Addition): Promise<boolean> {
    return (await insertMessages(this.turn.manager, [addition])).every(Boolean);
  }
}

function typeOf({ event, file }: Draft): MessageType {
  if (event) return 'system';
  if (!file) return 'text';
  return file.fileType === 'image' ? 'image' : 'file';
}
