import type { EntityManager } from 'typeorm';
import type { AuditEvent } from '#libs/contracts';
import { AuditEntryEntity } from '#libs/database';
import { currentContext } from '#libs/logging';

export type AuditRecord = AuditEvent & {
  /** Null when nobody is signed in: a failed sign-in, the directory, or a command on the server. */
  actorId: string | null;
  /** Whose account, membership or message it is. */
  subjectId?: string;
  roomId?: string;
};

/** Pass the transaction of the change, so that neither commits without the other. */
export async function record(manager: EntityManager, ...entries: AuditRecord[]): Promise<void> {
  const { address, request_id: requestId, key_id: keyId } = currentContext();
  const rows = entries.map((entry) => ({ ...entry, at: new Date(), address, requestId, keyId }));
  await manager.insert(AuditEntryEntity, rows);
}
