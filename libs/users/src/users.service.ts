import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Actor } from '#libs/access';
import {
  ApiError,
  type CreateUser,
  type Page,
  type UpdateUser,
  type User,
  userIdSchema,
  type UserQuery,
} from '#libs/contracts';
import {
  ADVISORY_LOCKS,
  containsPattern,
  insertUnlessTaken,
  SessionEntity,
  UserEntity,
} from '#libs/database';
import { EventBus } from '#libs/events';
import { decodeCursor, pageFrom } from '#libs/http';
import { hashPassword } from './passwords.js';
import { presentUser } from './present-user.js';

@Injectable()
export class UsersService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly events: EventBus,
  ) {}

  async get(userId: string): Promise<User> {
    return presentUser(await findUser(this.dataSource.manager, userId));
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

  async create(input: CreateUser): Promise<User> {
    const user: UserEntity = {
      userId: input.user_id,
      displayName: input.display_name,
      officeLocation: input.office_location ?? null,
      jobTitle: input.job_title ?? null,
      passwordHash: await hashPassword(input.password),
      isAdmin: input.is_admin ?? false,
      disabled: false,
      lastLoginAt: null,
      createdAt: new Date(),
    };
    if (!(await insertUnlessTaken(this.dataSource.manager, UserEntity, user)))
      throw new ApiError('user_exists');
    return presentUser(user);
  }

  async update(userId: string, input: UpdateUser): Promise<User> {
    const passwordHash = input.password === undefined ? undefined : await hashPassword(input.password);
    const { user, signedOut } = await this.dataSource.transaction(async (manager) => {
      // Two administrators who demote each other at once would otherwise leave none.
      await manager.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.administrators]);
      const user = await findUser(manager, userId);
      const demoted = user.isAdmin && input.is_admin === false;
      manager.merge(UserEntity, user, {
        displayName: input.display_name,
        officeLocation: input.office_location,
        jobTitle: input.job_title,
        isAdmin: input.is_admin,
        disabled: input.disabled,
        passwordHash,
      });
      await manager.save(user);
      if (!(await manager.existsBy(UserEntity, { isAdmin: true, disabled: false })))
        throw new ApiError('last_admin');

      // A former administrator's sockets may be listening to rooms that are no longer theirs to hear.
      const signedOut = user.disabled || demoted || passwordHash !== undefined;
      if (signedOut) await manager.delete(SessionEntity, { userId });
      return { user, signedOut };
    });
    if (signedOut) this.events.publish('user.signed_out_everywhere', { userId });
    return presentUser(user);
  }
}

async function findUser(manager: EntityManager, userId: string): Promise<UserEntity> {
  const user = await manager.findOneBy(UserEntity, { userId });
  if (!user) throw new ApiError('user_not_found');
  return user;
}
