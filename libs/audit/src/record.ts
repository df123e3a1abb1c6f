import { Equal, type EntityManager, IsNull, MoreThan } from 'typeorm';
import type { AuditEvent } from '#libs/contracts';
import { AuditEntryEntity } from '#libs/database';
import { currentContext } from '#libs/logging';

const VISIT_MINUTES = 30;

export type AuditRecord = AuditEvent & {
  /** Null when nobody is signed in: a failed sign-in, the directory, or a command on the server. */
  actorId: string | null;
  /** Whose account, membership or message it is. */
  subjectId?: string;
  roomId?: string;
};

/** Pass the transaction of the change, so that neither commits without the other. */
export async function record(manager: EntityManager, entry: AuditRecord): Promise<void> {
  const { address, request_id, key_id } = currentContext();
  await manager.insert(AuditEntryEntity, {
    ...entry,
    at: new Date(),
    address,
    requestId: request_id,
    keyId: key_id,
  });
}

/** For what one act repeats, as a video does its range requests: skipped when the trail has a recent entry like it. */
export async function recordOnce(
  manager: EntityManager,
  entry: AuditRecord,
  minutes = VISIT_MINUTES,
): Promise<void> {
  const { action, details, actorId, subjectId, roomId } = entry;
  const where = {
    action,
    details: Equal(details),
    actorId: actorId ?? IsNull(),
    subjectId: subjectId ?? IsNull(),
    roomId: roomId ?? IsNull(),
    // Only the address tells anonymous callers apart.
    ...(actorId === null && { address: currentContext().address ?? IsNull() }),
    at: MoreThan(new Date(Date.now() - minutes * 60_000)),
  };
  if (await manager.existsBy(AuditEntryEntity, where)) return;

  await manager.transaction(async (transaction) => {
    // A page opens with several requests at once. Locks with two keys never meet those of ADVISORY_LOCKS.
    await transaction.query('SELECT pg_advisory_xact_lock(hashtext($1), hashtext($2))', [
      action,
      actorId ?? '',
    ]);
    if (!(await transaction.existsBy(AuditEntryEntity, where))) await record(transaction, entry);
  });
}
