import type { EntityManager } from 'typeorm';

/** Every advisory lock we take, so that no two purposes share a number. */
export const ADVISORY_LOCKS = {
  embeddedServer: 7_245_001,
  migrations: 7_245_002,
  administrators: 7_245_003,
  reportForms: 7_245_004,
} as const;

/** Held until the transaction ends. A lock of two keys never meets those of `ADVISORY_LOCKS`. */
export async function lockName(transaction: EntityManager, purpose: string, name: string): Promise<void> {
  await transaction.query('SELECT pg_advisory_xact_lock(hashtext($1), hashtext($2))', [purpose, name]);
}
