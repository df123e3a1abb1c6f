import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { ApiError } from '#libs/contracts';
import { isUuid, MessageEntity } from '#libs/database';

/** Every read of messages starts here, so none can reach outside its room. Narrow it with `andWhere`. */
export function messagesOf(manager: EntityManager, roomId: string): SelectQueryBuilder<MessageEntity> {
  return manager
    .createQueryBuilder(MessageEntity, 'message')
    .leftJoin('message.sender', 'sender')
    .addSelect(['sender.userId', 'sender.displayName'])
    .leftJoinAndSelect('message.file', 'file')
    .where('message.roomId = :roomId', { roomId });
}

export async function findMessage(
  manager: EntityManager,
  roomId: string,
  messageId: string,
): Promise<MessageEntity> {
  const message =
    isUuid(messageId) &&
    (await messagesOf(manager, roomId).andWhere('message.messageId = :messageId', { messageId }).getOne());
  if (!message) throw new ApiError('message_not_found');
  return message;
}
