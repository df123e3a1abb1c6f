import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Config } from '#libs/config';
import { ADVISORY_LOCKS, UserEntity } from '#libs/database';
import { hashPassword } from './passwords.js';

@Injectable()
export class FirstAdministrator {
  constructor(
    private readonly dataSource: DataSource,
    private readonly config: Config,
  ) {}

  /** Creates the administrator of an empty installation, and gives the password that it was given. */
  createIfMissing(): Promise<{ userId: string; password: string } | undefined> {
    return this.dataSource.transaction(async (manager) => {
      await manager.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.administrators]);
      if (await manager.exists(UserEntity)) return undefined;

      const { email: userId, password = randomBytes(10).toString('hex') } = this.config.admin;
      await manager.insert(UserEntity, {
        userId,
        displayName: '系統管理員',
        passwordHash: await hashPassword(password),
        isAdmin: true,
        disabled: false,
        createdAt: new Date(),
      });
      return { userId, password };
    });
  }
}
