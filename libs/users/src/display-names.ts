import { type EntityManager, In } from 'typeorm';
import { UserEntity } from '#libs/database';

/** Someone who was invited before their first sign-in goes by their address. */
export async function namesOf(
  manager: EntityManager,
  userIds: string[],
): Promise<(userId: string) => string> {
  const users = await manager.findBy(UserEntity, { userId: In([...new Set(userIds)]) });
  const names = new Map(users.map(({ userId, displayName }) => [userId, displayName]));
  return (userId) => names.get(userId) ?? userId;
}
