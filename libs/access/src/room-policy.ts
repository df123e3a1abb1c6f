import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { recordOnce } from '#libs/audit';
import { ApiError } from '#libs/contracts';
import { isUuid, MemberEntity, RoomEntity } from '#libs/database';
import { assertCan, isAdministratorsVisit, type RoomAccess, type RoomNeed } from './abilities.js';
import type { Actor } from './caller.js';

/** The one answer to "may this person do that in this room", for HTTP, sockets and downloads alike. */
@Injectable()
export class RoomPolicy {
  constructor(private readonly dataSource: DataSource) {}

  /** With a transaction, the room stays locked until it ends, so the answer holds for as long. */
  async authorize(
    actor: Actor,
    roomId: string,
    need: RoomNeed,
    transaction?: EntityManager,
  ): Promise<RoomAccess> {
    const manager = transaction ?? this.dataSource.manager;
    const lock = transaction && ({ mode: 'for_no_key_update' } as const);
    const room = isUuid(roomId) && (await manager.findOne(RoomEntity, { where: { roomId }, lock }));
    if (!room) throw new ApiError('room_not_found');

    // A query of its own: joined to the first, it would show the member as they were before the wait for the lock.
    const member = await manager.findOneBy(MemberEntity, { roomId, userId: actor.userId });
    const access = { actor, room, member };
    assertCan(access, need);
    if (isAdministratorsVisit(access, need)) {
      await recordOnce(manager, { action: 'room_entered', actorId: actor.userId, roomId, details: {} });
    }
    return access;
  }
}
