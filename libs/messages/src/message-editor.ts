import { Injectable } from '@nestjs/common';
import { type Actor, abilitiesOf, type RoomTransaction, RoomTransactions } from '#libs/access';
import { ApiError, type Message, sendMessageSchema, type UpdateMessage } from '#libs/contracts';
import { MessageEntity, MessageVersionEntity, RoomEntity } from '#libs/database';
import { parseInput } from '#libs/http';
import { membersMentioned } from './mentions.js';
import { findMessage } from './message-queries.js';
import { presentMessage } from './present-message.js';

type Change = Partial<Pick<MessageEntity, 'content' | 'mentions' | 'pinned' | 'editedAt' | 'deletedAt'>>;

@Injectable()
export class MessageEditor {
  constructor(private readonly transactions: RoomTransactions) {}

  update(
    actor: Actor,
    roomId: string,
    messageId: string,
    { content, pinned }: UpdateMessage,
  ): Promise<Message> {
    return this.transactions.run(actor, roomId, 'write', async (transaction) => {
      const row = await findMessage(transaction.manager, roomId, messageId);
      if (row.deletedAt) throw new ApiError('message_not_found');

      const change: Change = {
        ...(content !== undefined && (await edit(transaction, row, content))),
        ...(pinned !== undefined && pinned !== row.pinned && { pinned }),
      };
      if (Object.keys(change).length === 0) return presentMessage(row);

      const message = await revise(transaction, row, change);
      const userIds = message.mentions.filter((userId) => !row.mentions.includes(userId));
      transaction.announce('message.updated', { message });
      transaction.announce('message.mentioned', { message, roomTitle: transaction.room.title, userIds });
      return message;
    });
  }

  /** Leaves a tombstone, so that `seq` has no gap and a client that was away learns of it. */
  delete(actor: Actor, roomId: string, messageId: string): Promise<Message> {
    return this.transactions.run(actor, roomId, 'write', async (transaction) => {
      const row = await findMessage(transaction.manager, roomId, messageId);
      const mayDelete = row.senderId === actor.userId || abilitiesOf(transaction).includes('manage');
      if (!mayDelete || row.event) throw new ApiError('message_forbidden');
      if (row.deletedAt) return presentMessage(row);

      const message = await revise(transaction, row, {
        content: '',
        mentions: [],
        pinned: false,
        deletedAt: new Date(),
      });
      transaction.announce('message.deleted', { message });
      return message;
    });
  }
}

async function edit(transaction: RoomTransaction, row: MessageEntity, content: string): Promise<Change> {
  if (row.senderId !== transaction.actor.userId || row.messageType === 'system') {
    throw new ApiError('message_forbidden');
  }
  // A caption may be emptied; a text message may not.
  if (!row.file) parseInput(sendMessageSchema, { content });
  if (content === row.content) return {};
  return { content, mentions: await membersMentioned(transaction, content), editedAt: new Date() };
}

async function revise(
  { manager, room, actor, audit }: RoomTransaction,
  row: MessageEntity,
  change: Change,
): Promise<Message> {
  const { messageId } = row;
  if (change.content !== undefined) {
    await manager.insert(MessageVersionEntity, {
      messageId,
      revision: row.revision,
      content: row.content,
      replacedBy: actor.userId,
      replacedAt: new Date(),
    });
    const details = {
      message_id: messageId,
      seq: row.seq,
      revision: row.revision,
      filename: row.file?.filename ?? null,
    };
    await audit(
      { action: change.deletedAt ? 'message_deleted' : 'message_edited', details },
      row.senderId ?? undefined,
    );
  }
  const revision = ++room.revision;
  await manager.update(RoomEntity, { roomId: room.roomId }, { revision });
  await manager.update(MessageEntity, { messageId }, { ...change, revision });
  return presentMessage(Object.assign(new MessageEntity(), row, change, { revision }));
}
