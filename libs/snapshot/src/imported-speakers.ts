import { isImportedSenderId } from '#libs/contracts';
import type { Snapshot } from './snapshot.js';

/** Those who spoke in the chat that the room was imported from. They have no account, so none is a member. */
export function importedSpeakersOf({ messages }: Snapshot): string[] {
  const said = messages.filter(
    ({ sender_id, message_type }) => message_type !== 'system' && isImportedSenderId(sender_id),
  );
  return [...new Set(said.map(({ sender_name }) => sender_name))];
}

/** Then whoever made the room did not open the incident, and may have had no part in it. */
export function wasImported({ messages }: Snapshot): boolean {
  return messages.some(({ sender_id }) => isImportedSenderId(sender_id));
}
