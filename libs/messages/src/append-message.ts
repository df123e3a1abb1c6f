import type { RoomTransaction } from '#libs/access';
import { describeRoomEvent, type Message, type RoomEvent } from '#libs/contracts';
import { type Draft, NewMessages } from './new-messages.js';

/** A message that is part of a larger change. */
export async function appendMessage(transaction: RoomTransaction, draft: Draft): Promise<Message> {
  const added = new NewMessages(transaction);
  const message = await added.add(transaction.actor, draft);
  await added.store();
  return message;
}

export async function appendRoomEvent(transaction: RoomTransaction, event: RoomEvent): Promise<void> {
  const content = describeRoomEvent(event, transaction.actor.displayName, 'zh-TW');
  await appendMessage(transaction, { content, event });
}
