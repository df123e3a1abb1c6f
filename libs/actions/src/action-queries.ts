import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { ActionEntity, MemberEntity } from '#libs/database';

/** A room's actions by number. Narrow it with `andWhere`. */
export function actionsIn(manager: EntityManager, roomId: string): SelectQueryBuilder<ActionEntity> {
  return actions(manager).where('action.roomId = :roomId', { roomId }).orderBy('action.number');
}

/** One person's actions, in the rooms of which they are still a member. */
export function actionsOwnedBy(manager: EntityManager, userId: string): SelectQueryBuilder<ActionEntity> {
  return actions(manager).where('action.ownerId = :userId AND membership.userId IS NOT NULL', { userId });
}

function actions(manager: EntityManager): SelectQueryBuilder<ActionEntity> {
  return manager
    .createQueryBuilder(ActionEntity, 'action')
    .leftJoin('action.owner', 'owner')
    .leftJoin('action.source', 'source')
    .addSelect(['owner.userId', 'owner.displayName', 'source.messageId', 'source.seq', 'source.deletedAt'])
    .leftJoinAndMapOne(
      'action.membership',
      MemberEntity,
      'membership',
      'membership.roomId = action.roomId AND membership.userId = action.ownerId',
    );
}
