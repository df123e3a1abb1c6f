import { useEffect, useState } from 'react';
import type { Message, Person, Room } from '#libs/contracts';
import { actionsQuery } from '../actions/actions-api.js';
import { refresh } from '../api/query-client.js';
import { useConnectionId, useServerEvent } from '../api/socket.js';
import type { Conversation } from '../conversation/conversation.js';
import { filesQuery } from '../files/files-api.js';
import { membersQuery, noteRead } from '../members/members-api.js';
import { noteProgress, refreshReports } from '../reports/reports-api.js';
import { dispositionsQuery } from './lots/dispositions-api.js';
import { useJoinedRoom } from './use-joined-room.js';

/** Listens to a room while it is open, keeps what is shown of it current, and returns who is there. */
export function useLiveRoom({ room_id, revision, lots }: Room, conversation: Conversation): Person[] {
  const connectionId = useConnectionId();
  const [present, setPresent] = useState<Person[]>([]);

  useJoinedRoom(room_id, (revisionOnJoining) => conversation.expectRevision(revisionOnJoining));

  // Without a socket the room is polled, and its revision is the sign of new messages.
  useEffect(() => conversation.expectRevision(revision), [conversation, revision]);

  // A LOT that is added again brings its disposition back.
  useEffect(() => refresh(dispositionsQuery(room_id)), [room_id, lots]);

  function onMessage({ message }: { message: Message }): void {
    conversation.receive(message);
    if (['image', 'file'].includes(message.message_type)) refresh(filesQuery(room_id));
  }
  useServerEvent('message_created', onMessage, room_id);
  useServerEvent('message_updated', onMessage, room_id);
  useServerEvent('message_deleted', onMessage, room_id);
  // An action shows whether its message, and its owner, are still there.
  useServerEvent('message_deleted', () => refresh(actionsQuery(room_id)), room_id);
  useServerEvent('member_changed', () => refresh(membersQuery(room_id), actionsQuery(room_id)), room_id);
  useServerEvent('dispositions_changed', () => refresh(dispositionsQuery(room_id)), room_id);
  useServerEvent('read_updated', (event) => noteRead(room_id, event.user_id, event.last_read_seq), room_id);
  useServerEvent('presence', ({ users }) => setPresent(users), room_id);
  useServerEvent('report_progress', noteProgress, room_id);
  useServerEvent('report_changed', () => refreshReports(room_id), room_id);

  return connectionId ? present : [];
}
