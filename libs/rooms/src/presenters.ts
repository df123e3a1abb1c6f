import { abilitiesOf, type RoomAccess } from '#libs/access';
import type { Member, Room, RoomFacts, Unread } from '#libs/contracts';
import type { MemberEntity, RoomEntity } from '#libs/database';
import { NOTHING_UNREAD } from '#libs/messages';

export function presentFacts(room: RoomEntity): RoomFacts {
  return {
    room_id: room.roomId,
    incident_no: room.incidentNo,
    title: room.title,
    incident_type: room.incidentType,
    severity: room.severity,
    status: room.status,
    location: room.location,
    equipment: room.equipment,
    description: room.description,
    lots: room.lots,
    visibility: room.visibility,
    resolution_notes: room.resolutionNotes,
    external_ref: room.externalRef,
    created_by: room.createdBy,
    created_at: room.createdAt.toISOString(),
    resolved_at: room.resolvedAt?.toISOString() ?? null,
    last_activity_at: room.lastActivityAt.toISOString(),
    last_seq: room.lastSeq,
    revision: room.revision,
  };
}

export function presentRoom(access: RoomAccess, unread: Unread = NOTHING_UNREAD): Room {
  return {
    ...presentFacts(access.room),
    ...unread,
    my_role: access.member?.role ?? null,
    abilities: abilitiesOf(access),
  };
}

export function presentMember(member: MemberEntity): Member {
  return {
    user_id: member.userId,
    display_name: member.user?.displayName ?? member.userId,
    job_title: member.user?.jobTitle ?? null,
    role: member.role,
    last_read_seq: member.lastReadSeq,
    added_at: member.addedAt.toISOString(),
  };
}
