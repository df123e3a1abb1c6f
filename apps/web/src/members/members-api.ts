import { queryOptions } from '@tanstack/react-query';
import type { AddMember, Member, RoomRole } from '#libs/contracts';
import { getEveryPage, http } from '../api/http.js';
import { queryClient } from '../api/query-client.js';

const membersPath = (roomId: string): string => `/rooms/${roomId}/members`;
const memberPath = (roomId: string, userId: string): string =>
  `${membersPath(roomId)}/${encodeURIComponent(userId)}`;

export function membersQuery(roomId: string) {
  return queryOptions({
    queryKey: ['members', roomId],
    meta: { roomId },
    queryFn: () => getEveryPage<Member>(membersPath(roomId)),
  });
}

function changeMembers(roomId: string, change: (members: Member[]) => Member[]): void {
  queryClient.setQueryData(membersQuery(roomId).queryKey, (members) => members && change(members));
}

export function noteRead(roomId: string, userId: string, seq: number): void {
  changeMembers(roomId, (members) =>
    members.map((member) =>
      member.user_id === userId && member.last_read_seq < seq ? { ...member, last_read_seq: seq } : member,
    ),
  );
}

export async function addMember(roomId: string, invitation: AddMember): Promise<void> {
  const added = await http.post<Member>(membersPath(roomId), invitation);
  changeMembers(roomId, (members) => [...members.filter(({ user_id }) => user_id !== added.user_id), added]);
}

export async function changeRole(roomId: string, userId: string, role: RoomRole): Promise<void> {
  const changed = await http.patch<Member>(memberPath(roomId, userId), { role });
  changeMembers(roomId, (members) => members.map((member) => (member.user_id === userId ? changed : member)));
}

export async function removeMember(roomId: string, userId: string): Promise<void> {
  await http.delete(memberPath(roomId, userId));
  changeMembers(roomId, (members) => members.filter(({ user_id }) => user_id !== userId));
}
