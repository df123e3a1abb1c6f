import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Actor } from '#libs/access';
import { ApiError, type ChangePassword, type Login, type Session } from '#libs/contracts';
import { UserEntity } from '#libs/database';
import { presentUser, UsersService } from '#libs/users';
import { Sessions } from './sessions.js';
import { SignInLockout } from './sign-in-lockout.js';

@Injectable()
export class AuthService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly users: UsersService,
    private readonly sessions: Sessions,
    private readonly lockout: SignInLockout,
  ) {}

  async signIn({ username, password }: Login, address: string): Promise<Session> {
    const checked = await this.accountOpenedBy(username, password, address);
    if (!checked) throw new ApiError('invalid_credentials');

    return this.dataSource.transaction(async (manager) => {
      // Read again under a lock: a reset or a disabling during the slow check must not be outlived by a session.
      const user = await manager.findOneOrFail(UserEntity, {
        where: { userId: username },
        lock: { mode: 'for_no_key_update' },
      });
      if (user.passwordHash !== checked.passwordHash) throw new ApiError('invalid_credentials');
      if (user.disabled) throw new ApiError('account_disabled');

      user.lastLoginAt = new Date();
      await manager.update(UserEntity, { userId: username }, { lastLoginAt: user.lastLoginAt });
      const { token, expiresAt } = await this.sessions.open(manager, username);
      return { token, expires_at: expiresAt.toISOString(), user: presentUser(user) };
    });
  }

  /** Ends every session of the account, and opens a new one for whoever asked. */
  async changePassword({ userId }: Actor, input: ChangePassword, address: string): Promise<Session> {
    if (!(await this.accountOpenedBy(userId, input.current_password, address)))
      throw new ApiError('wrong_password');
    await this.users.update(userId, { password: input.new_password });
    return this.signIn({ username: userId, password: input.new_password }, address);
  }

  private async accountOpenedBy(
    userId: string,
    password: string,
    address: string,
  ): Promise<UserEntity | null> {
    const user = await this.dataSource.manager.findOneBy(UserEntity, { userId });
    const isRight = await this.lockout.attempt({ userId, password, address }, user?.passwordHash);
    return isRight ? user : null;
  }
}
