import { Injectable, Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Actor } from '#libs/access';
import { type AuditRecord, record, recordOnce } from '#libs/audit';
import { ApiError, type ChangePassword, type Login, type Session } from '#libs/contracts';
import { UserEntity } from '#libs/database';
import { DirectoryFault } from '#libs/directory';
import { EventBus } from '#libs/events';
import { presentUser, UsersService } from '#libs/users';
import { type Admission, Claimants } from './claimants.js';
import { Sessions } from './sessions.js';
import { SignInLockout } from './sign-in-lockout.js';

@Injectable()
export class AuthService {
  private readonly logger = new Logger(AuthService.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly users: UsersService,
    private readonly sessions: Sessions,
    private readonly claimants: Claimants,
    private readonly lockout: SignInLockout,
    private readonly events: EventBus,
  ) {}

  async signIn({ username, password }: Login, address: string): Promise<Session> {
    let subjectId: string | undefined;
    try {
      const { userId, lockKey, verify } = await this.claimants.named(username);
      subjectId = userId;
      const admission = await this.lockout.attempt(lockKey, address, () => verify(password));
      if (!admission) throw new ApiError('invalid_credentials');
      subjectId = admission.userId;
      return await this.openSession(admission);
    } catch (error) {
      const refusal = error instanceof DirectoryFault ? this.unavailable(error) : error;
      if (refusal instanceof ApiError) await this.recordFailure(refusal, subjectId);
      throw refusal;
    }
  }

  /** Ends every session of the account, and opens a new one for whoever asked. */
  async changePassword(actor: Actor, input: ChangePassword, address: string): Promise<Session> {
    const { userId } = actor;
    if ((await this.users.get(userId)).source === 'directory') throw new ApiError('directory_account');
    const { lockKey, verify } = await this.claimants.named(userId);
    if (!(await this.lockout.attempt(lockKey, address, () => verify(input.current_password))))
      throw new ApiError('wrong_password');
    await this.users.update(actor, userId, { password: input.new_password });
    return this.signIn({ username: userId, password: input.new_password }, address);
  }

  private async openSession({ userId, admit }: Admission): Promise<Session> {
    const { session, signedOut } = await this.dataSource.transaction(async (manager) => {
      const { user, signedOut } = await admit(manager);
      if (user.disabled) throw new ApiError('account_disabled');

      user.lastLoginAt = new Date();
      await manager.update(UserEntity, { userId }, { lastLoginAt: user.lastLoginAt });
      const { token, expiresAt } = await this.sessions.open(manager, userId);
      await record(manager, { action: 'signed_in', actorId: userId, details: { source: user.source } });
      return { session: { token, expires_at: expiresAt.toISOString(), user: presentUser(user) }, signedOut };
    });
    if (signedOut) this.events.publish('user.signed_out_everywhere', { userId });
    return session;
  }

  private unavailable({ message }: DirectoryFault): ApiError {
    this.logger.error('The directory could not check a password', { reason: message });
    return new ApiError('directory_unavailable');
  }

  private recordFailure({ code }: ApiError, subjectId: string | undefined): Promise<void> {
    const { manager } = this.dataSource;
    const entry: AuditRecord = {
      action: 'sign_in_failed',
      actorId: null,
      subjectId,
      details: { reason: code },
    };
    // The lock-out bounds an account's wrong passwords. Nothing bounds the rest, and anyone can cause them.
    return subjectId && code === 'invalid_credentials'
      ? record(manager, entry)
      : recordOnce(manager, entry, 1);
  }
}
