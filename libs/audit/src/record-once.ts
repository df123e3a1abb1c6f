import { type EntityManager, Equal, type FindOptionsWhere, In, IsNull, MoreThan } from 'typeorm';
import { AuditEntryEntity, lockName } from '#libs/database';
import { currentContext } from '#libs/logging';
import { type AuditRecord, record } from './record.js';

const VISIT_MINUTES = 30;

/** For what one act repeats, as a video does its range requests: skipped when the trail has a recent entry like it. */
export function recordOnce(
  manager: EntityManager,
  entry: AuditRecord,
  minutes = VISIT_MINUTES,
): Promise<void> {
  return recordMissing(manager, entry, async (from) => {
    const where = { ...recentLike(entry, minutes), roomId: entry.roomId ?? IsNull() };
    return (await from.existsBy(AuditEntryEntity, where)) ? [] : [entry];
  });
}

/** As `recordOnce` for each of the rooms, in the queries that it takes for one. */
export function recordOncePerRoom(
  manager: EntityManager,
  entry: AuditRecord,
  roomIds: string[],
): Promise<void> {
  return recordMissing(manager, entry, async (from) => {
    const where = { ...recentLike(entry, VISIT_MINUTES), roomId: In(roomIds) };
    const recent = await from.find(AuditEntryEntity, { select: { roomId: true }, where });
    const recorded = new Set(recent.map(({ roomId }) => roomId));
    return roomIds.filter((roomId) => !recorded.has(roomId)).map((roomId) => ({ ...entry, roomId }));
  });
}

async function recordMissing(
  manager: EntityManager,
  { action, actorId }: AuditRecord,
  missingIn: (manager: EntityManager) => Promise<AuditRecord[]>,
): Promise<void> {
  if ((await missingIn(manager)).length === 0) return;

  await manager.transaction(async (transaction) => {
    // A page opens with several requests at once.
    await lockName(transaction, action, actorId ?? '');
    await record(transaction, ...(await missingIn(transaction)));
  });
}

function recentLike(
  { action, details, actorId, subjectId }: AuditRecord,
  minutes: number,
): FindOptionsWhere<AuditEntryEntity> {
  return {
    action,
    details: Equal(details),
    actorId: actorId ?? IsNull(),
    subjectId: subjectId ?? IsNull(),
    // Only the address tells anonymous callers apart.
    ...(actorId === null && { address: currentContext().address ?? IsNull() }),
    at: MoreThan(new Date(Date.now() - minutes * 60_000)),
  };
}
