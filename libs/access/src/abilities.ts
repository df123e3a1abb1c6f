import { ApiError, type RoomAbility, roomAbilitySchema, type RoomRole } from '#libs/contracts';
import type { MemberEntity, RoomEntity } from '#libs/database';
import type { Actor } from './caller.js';

export type Membership = Pick<MemberEntity, 'userId' | 'role'>;

/** Where one person stands in one room. */
export interface RoomAccess {
  actor: Actor;
  room: RoomEntity;
  member: Membership | null;
}

/**
 * `discover` is seeing that a room exists, and its facts: anyone may, when it is open.
 * `edit_reports` outlasts `write`, since a report is often finished after its room was archived.
 */
export type RoomNeed = RoomAbility | 'discover' | 'edit_reports';

const RULES: Record<RoomNeed, { roles: readonly RoomRole[]; whenArchived: boolean }> = {
  discover: { roles: ['viewer', 'editor', 'owner'], whenArchived: true },
  read: { roles: ['viewer', 'editor', 'owner'], whenArchived: true },
  write: { roles: ['editor', 'owner'], whenArchived: false },
  edit_reports: { roles: ['editor', 'owner'], whenArchived: true },
  manage: { roles: ['owner'], whenArchived: false },
  change_status: { roles: ['owner'], whenArchived: true },
};

export function abilitiesOf(access: RoomAccess): RoomAbility[] {
  return roomAbilitySchema.options.filter((ability) => can(access, ability));
}

export function can(access: RoomAccess, need: RoomNeed): boolean {
  return !refusalOf(access, need);
}

export function assertCan(access: RoomAccess, need: RoomNeed): void {
  const refusal = refusalOf(access, need);
  if (refusal) throw new ApiError(refusal);
}

/** Let in only for being an administrator. */
export function isAdministratorsVisit(access: RoomAccess, need: RoomNeed): boolean {
  return refusalOf({ ...access, actor: { ...access.actor, isAdmin: false } }, need) === 'room_forbidden';
}

function refusalOf(
  { actor, room, member }: RoomAccess,
  need: RoomNeed,
): 'room_forbidden' | 'role_forbidden' | 'room_archived' | undefined {
  if (need === 'discover' && room.visibility === 'open') return undefined;
  const role = actor.isAdmin ? 'owner' : member?.role;
  if (!role) return 'room_forbidden';
  if (!RULES[need].roles.includes(role)) return 'role_forbidden';
  if (room.status === 'archived' && !RULES[need].whenArchived) return 'room_archived';
  return undefined;
}
