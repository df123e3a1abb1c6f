import { ApiError } from '#libs/contracts';
import type { Actor } from './caller.js';

/** RoomPolicy's answer for many rooms at once: conditions on `rooms`, which the query must call `room`. */
export interface RoomScope {
  /** Rooms whose facts the actor sees in a list: their own, and open ones. */
  listed: string;
  /** Rooms whose messages, files and reports the actor sees in a list. */
  readable: string;
  parameters: { scopeUserId: string };
}

const IS_MEMBER = `EXISTS (
  SELECT FROM room_members scope_member
  WHERE scope_member.room_id = room.room_id AND scope_member.user_id = :scopeUserId
)`;

/** An administrator may enter any room, but their lists hold other people's private rooms only with `all`. */
export function roomScope(actor: Actor, { all = false }: { all?: boolean } = {}): RoomScope {
  if (all && !actor.isAdmin) throw new ApiError('admin_only');
  const listed = all ? 'TRUE' : `(room.visibility = 'open' OR ${IS_MEMBER})`;
  return { listed, readable: actor.isAdmin ? listed : IS_MEMBER, parameters: { scopeUserId: actor.userId } };
}
