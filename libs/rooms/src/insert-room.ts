import { randomUUID } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Actor, RoomAccess } from '#libs/access';
import type { OpenRoom } from '#libs/contracts';
import { MemberEntity, RoomEntity } from '#libs/database';
import { distinctLots } from './lots.js';
import { blankAsNull } from './room-changes.js';

/** An empty room with the actor as its owner. The caller audits and announces it. */
export async function insertRoom(
  manager: EntityManager,
  actor: Actor,
  input: OpenRoom,
  { incidentNo, openedAt }: { incidentNo: string; openedAt: Date },
): Promise<RoomAccess> {
  const room: RoomEntity = {
    roomId: randomUUID(),
    incidentNo,
    title: input.title,
    incidentType: input.incident_type ?? 'other',
    severity: input.severity ?? 'medium',
    status: 'active',
    location: blankAsNull(input.location ?? null),
    equipment: blankAsNull(input.equipment ?? null),
    description: blankAsNull(input.description ?? null),
    lots: distinctLots(input.lots ?? []),
    visibility: input.visibility ?? 'private',
    resolutionNotes: null,
    externalRef: input.external_ref ?? null,
    createdBy: actor.userId,
    createdAt: openedAt,
    resolvedAt: null,
    lastActivityAt: openedAt,
    lastSeq: 0,
    revision: 0,
  };
  const member = manager.create(MemberEntity, {
    roomId: room.roomId,
    userId: actor.userId,
    role: 'owner',
    lastReadSeq: 0,
    addedAt: openedAt,
  });
  await manager.insert(RoomEntity, room);
  await manager.insert(MemberEntity, member);
  return { actor, room, member };
}
