import { Injectable, Optional } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ApiError } from '#libs/contracts';
import { UserEntity } from '#libs/database';
import { Directory, parseSignInName } from '#libs/directory';
import { admitFromDirectory, type ChangedAccount, lockAccount, verifyPassword } from '#libs/users';
import { knownAccount } from './known-account.js';

/** What a right password earns. It runs in the transaction that opens the session, and locks the account. */
export interface Admission {
  userId: string;
  admit: (manager: EntityManager) => Promise<ChangedAccount>;
}

/** Whoever a typed name stands for. */
export interface Claimant {
  /** Never what was typed, which may be a password in the wrong box. */
  userId: string | undefined;
  /** The same for every spelling of one account. */
  lockKey: string;
  verify: (password: string) => Promise<Admission | undefined>;
}

/** Decides who checks a password. It is one or the other: a wrong local password is never tried on the directory. */
@Injectable()
export class Claimants {
  constructor(
    private readonly dataSource: DataSource,
    @Optional() private readonly directory?: Directory,
  ) {}

  async named(username: string): Promise<Claimant> {
    const { manager } = this.dataSource;
    const name = parseSignInName(username);
    const known = await knownAccount(manager, username, name);
    if (known?.source === 'local' || !this.directory) return localClaimant(known, name.text);

    const { address, verify } = await this.directory.find(name);
    const local = address && (await manager.findOneBy(UserEntity, { userId: address, source: 'local' }));
    if (local) return localClaimant(local, name.text);

    const userId = address ?? known?.userId;
    return {
      userId,
      // Active Directory ignores accents in a name.
      lockKey: userId ?? name.user.normalize('NFD').replace(/[\p{M}\p{C}\s]/gu, ''),
      async verify(password) {
        const person = await verify(password);
        return (
          person && {
            userId: person.address,
            admit: (transaction) => admitFromDirectory(transaction, person),
          }
        );
      },
    };
  }
}

function localClaimant(account: UserEntity | undefined, typed: string): Claimant {
  return {
    userId: account?.userId,
    // The count belongs to the stored hash, so a reset lifts the lock.
    lockKey: account?.passwordHash ?? account?.userId ?? typed,
    async verify(password) {
      if (!(await verifyPassword(password, account?.passwordHash)) || !account) return undefined;
      const { userId, passwordHash } = account;
      return {
        userId,
        async admit(manager) {
          // A reset during the slow check must not be outlived by a session.
          const user = await lockAccount(manager, userId);
          if (user.passwordHash !== passwordHash) throw new ApiError('invalid_credentials');
          return { user, signedOut: false };
        },
      };
    },
  };
}
