import type { EntityManager } from 'typeorm';
import { type Actor, roomScope } from '#libs/access';
import { lockName, RoomEntity } from '#libs/database';

/**
 * The newest active room of this reference that the actor can see. Whoever asks for the same reference waits until
 * this transaction ends. A unique index would tell of private rooms, and would keep a room from being reopened.
 */
export async function claimReference(
  manager: EntityManager,
  actor: Actor,
  externalRef: string,
): Promise<RoomEntity | null> {
  await lockName(manager, 'external_ref', externalRef);
  const { listed, parameters } = roomScope(actor);
  return manager
    .createQueryBuilder(RoomEntity, 'room')
    .where({ externalRef, status: 'active' })
    .andWhere(listed, parameters)
    .orderBy('room.createdAt', 'DESC')
    .getOne();
}
