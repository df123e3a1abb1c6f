import { type EntityManager, type FindOptionsWhere, IsNull, Not } from 'typeorm';
import { changesBetween, record } from '#libs/audit';
import { ApiError } from '#libs/contracts';
import { ADVISORY_LOCKS, insertUnlessTaken, SessionEntity, UserEntity } from '#libs/database';
import { presentUser } from './present-user.js';

const AUDITED_FIELDS = [
  'display_name',
  'office_location',
  'job_title',
  'source',
  'is_admin',
  'disabled',
] as const;

/** Only a local administrator gets in whatever becomes of the directory. */
export const LOCAL_ADMINISTRATOR: FindOptionsWhere<UserEntity> = {
  isAdmin: true,
  disabled: false,
  passwordHash: Not(IsNull()),
};

export type NewAccount = Pick<UserEntity, 'userId' | 'displayName' | 'source' | 'isAdmin'> &
  Partial<UserEntity>;

export interface ChangedAccount {
  user: UserEntity;
  /** Its sessions are gone, and its sockets must follow once the transaction has committed. */
  signedOut: boolean;
}

/** Held by whoever may add or remove a local administrator: two who demote each other at once would leave none. */
export async function lockAdministrators(manager: EntityManager): Promise<void> {
  await manager.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.administrators]);
}

export async function lockAccount(manager: EntityManager, userId: string): Promise<UserEntity> {
  const user = await manager.findOne(UserEntity, { where: { userId }, lock: { mode: 'for_no_key_update' } });
  if (!user) throw new ApiError('user_not_found');
  return user;
}

/** False when the address is taken. */
export async function createAccount(
  manager: EntityManager,
  actorId: string | null,
  account: NewAccount,
): Promise<boolean> {
  const row = { ...account, disabled: false, createdAt: new Date() };
  if (!(await insertUnlessTaken(manager, UserEntity, row))) return false;
  const details = { source: account.source, is_admin: account.isAdmin };
  await record(manager, { action: 'account_created', actorId, subjectId: account.userId, details });
  return true;
}

/** The only way a locked account changes. A column that is `undefined` stays as it is. */
export async function changeAccount(
  manager: EntityManager,
  actorId: string | null,
  before: UserEntity,
  columns: Partial<UserEntity>,
): Promise<ChangedAccount> {
  const { userId } = before;
  const user = manager.merge<UserEntity>(UserEntity, manager.create(UserEntity), before, columns);
  await manager.save(user);

  const who = { actorId, subjectId: userId };
  const changes = changesBetween(presentUser(before), presentUser(user), AUDITED_FIELDS);
  if (changes.length > 0) await record(manager, { action: 'account_changed', ...who, details: { changes } });
  if (columns.passwordHash) {
    await record(manager, {
      action: actorId === userId ? 'password_changed' : 'password_reset',
      ...who,
      details: {},
    });
  }

  // A former administrator's sockets may be listening to rooms that are no longer theirs to hear.
  const demoted = before.isAdmin && !user.isAdmin;
  const signedOut = user.disabled || demoted || user.passwordHash !== before.passwordHash;
  if (signedOut) await manager.delete(SessionEntity, { userId });
  return { user, signedOut };
}
