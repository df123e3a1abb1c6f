import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Actor } from '#libs/access';
import { Config } from '#libs/config';
import {
  ApiError,
  type CreateUser,
  type Page,
  type UpdateUser,
  type User,
  userIdSchema,
  type UserQuery,
} from '#libs/contracts';
import { containsPattern, UserEntity } from '#libs/database';
import { EventBus } from '#libs/events';
import { decodeCursor, InvalidInput, pageFrom } from '#libs/http';
import {
  changeAccount,
  createAccount,
  LOCAL_ADMINISTRATOR,
  lockAccount,
  lockAdministrators,
  type NewAccount,
} from './account-changes.js';
import { hashPassword } from './passwords.js';
import { presentUser } from './present-user.js';

/** The next sign-in would undo a change to these. */
const FROM_DIRECTORY = ['displayName', 'officeLocation', 'jobTitle', 'isAdmin', 'passwordHash'] as const;

const NEEDS_PASSWORD = {
  field: 'password',
  problem: { 'zh-TW': '改為本機帳號時必須設定', en: 'must be given to make the account local' },
};

@Injectable()
export class UsersService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly events: EventBus,
    private readonly config: Config,
  ) {}

  async get(userId: string): Promise<User> {
    return presentUser(await this.dataSource.manager.findOneByOrFail(UserEntity, { userId }));
  }

  async search(actor: Actor, { q, include_disabled, limit, cursor }: UserQuery): Promise<Page<User>> {
    if (include_disabled && !actor.isAdmin) throw new ApiError('admin_only');
    const after = decodeCursor(cursor, userIdSchema);

    const query = this.dataSource.manager.createQueryBuilder(UserEntity, 'person');
    if (!include_disabled) query.andWhere('NOT person.disabled');
    if (after) query.andWhere('person.userId > :after', { after });
    if (q) {
      query.andWhere('(person.userId ILIKE :text OR person.displayName ILIKE :text)', {
        text: containsPattern(q),
      });
    }
    const users = await query
      .orderBy('person.userId')
      .limit(limit + 1)
      .getMany();
    return pageFrom(users, limit, { present: presentUser, keyOf: (user) => user.userId });
  }

  async create(actor: Actor, input: CreateUser): Promise<User> {
    const account: NewAccount = {
      userId: input.user_id,
      displayName: input.display_name,
      officeLocation: input.office_location,
      jobTitle: input.job_title,
      source: 'local',
      passwordHash: await hashPassword(input.password),
      isAdmin: input.is_admin ?? false,
    };
    if (!(await this.dataSource.transaction((manager) => createAccount(manager, actor.userId, account))))
      throw new ApiError('user_exists');
    return this.get(input.user_id);
  }

  async update(actor: Actor, userId: string, input: UpdateUser): Promise<User> {
    const passwordHash = input.password === undefined ? undefined : await hashPassword(input.password);
    const wanted = {
      displayName: input.display_name,
      officeLocation: input.office_location,
      jobTitle: input.job_title,
      source: input.source,
      isAdmin: input.is_admin,
      disabled: input.disabled,
      passwordHash,
    };
    const { user, signedOut } = await this.dataSource.transaction(async (manager) => {
      await lockAdministrators(manager);
      const before = await lockAccount(manager, userId);
      const changed = await changeAccount(manager, actor.userId, before, this.allowed(before, wanted));
      if (!(await manager.existsBy(UserEntity, LOCAL_ADMINISTRATOR))) throw new ApiError('last_admin');
      return changed;
    });
    if (signedOut) this.events.publish('user.signed_out_everywhere', { userId });
    return presentUser(user);
  }

  /** What an administrator's wishes come to, given who checks the account's password before and after. */
  private allowed(before: UserEntity, wanted: Partial<UserEntity>): Partial<UserEntity> {
    const { source = before.source } = wanted;
    const isMoved = source !== before.source;
    if (source === 'local') {
      if (isMoved && !wanted.passwordHash) throw new InvalidInput(NEEDS_PASSWORD);
      return { ...wanted, directoryName: null };
    }
    if (isMoved && !this.config.directory) throw new ApiError('directory_not_configured');
    if (FROM_DIRECTORY.some((column) => wanted[column] !== undefined && wanted[column] !== before[column])) {
      throw new ApiError('directory_account');
    }
    return isMoved ? { ...wanted, passwordHash: null, isAdmin: false } : wanted;
  }
}
