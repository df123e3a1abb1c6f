import type { EntityManager, EntityTarget, ObjectLiteral, QueryDeepPartialEntity } from 'typeorm';

/** False when a row with the same unique key exists, even one that is being inserted at this moment. */
export async function insertUnlessTaken<Entity extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Entity>,
  row: QueryDeepPartialEntity<Entity>,
): Promise<boolean> {
  const insert = manager.createQueryBuilder().insert().into(entity).values(row);
  const result = await insert.orIgnore().returning('1').updateEntity(false).execute();
  return (result.raw as unknown[]).length > 0;
}
