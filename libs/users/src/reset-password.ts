import type { DataSource, EntityManager } from 'typeorm';
import { StartupError } from '#libs/config';
import { LIMITS, passwordSchema } from '#libs/contracts';
import { UserEntity } from '#libs/database';
import { changeAccount, LOCAL_ADMINISTRATOR, lockAccount, lockAdministrators } from './account-changes.js';
import { hashPassword, randomPassword } from './passwords.js';

export interface PasswordReset {
  userId: string;
  password: string;
  /** It was disabled. */
  enabled: boolean;
  /** It has become an administrator, because no local one was left. */
  promoted: boolean;
}

/** The operator's way back in, from the server's command line. It ends the account's sessions and lifts its lock-out. */
export async function resetPassword(
  dataSource: DataSource,
  address: string,
  password = randomPassword(),
): Promise<PasswordReset> {
  if (!passwordSchema.safeParse(password).success) {
    throw new StartupError(`The password must have ${LIMITS.minPasswordLength} to 256 characters.`);
  }
  const userId = address.trim().toLowerCase();
  const passwordHash = await hashPassword(password);

  return dataSource.transaction(async (manager) => {
    await lockAdministrators(manager);
    if (!(await manager.existsBy(UserEntity, { userId }))) {
      throw await refusal(manager, `There is no account ${userId}.`);
    }
    const before = await lockAccount(manager, userId);
    if (before.source === 'directory') {
      throw await refusal(
        manager,
        `${userId} is a directory account: its password is changed in the directory.`,
      );
    }
    const isAdmin = before.isAdmin || !(await manager.existsBy(UserEntity, LOCAL_ADMINISTRATOR));
    await changeAccount(manager, null, before, { passwordHash, disabled: false, isAdmin });
    return { userId, password, enabled: before.disabled, promoted: isAdmin && !before.isAdmin };
  });
}

/** Whoever has lost the password has often lost the address too. */
async function refusal(manager: EntityManager, reason: string): Promise<StartupError> {
  const administrators = await manager.find(UserEntity, {
    where: { source: 'local', isAdmin: true },
    order: { userId: 'ASC' },
  });
  const addresses = administrators.map(({ userId }) => userId).join(', ');
  return new StartupError(addresses ? `${reason} Local administrators: ${addresses}` : reason);
}
