import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Config } from '#libs/config';
import { UserEntity } from '#libs/database';
import { createAccount, lockAdministrators } from './account-changes.js';
import { hashPassword, randomPassword } from './passwords.js';

@Injectable()
export class FirstAdministrator {
  constructor(
    private readonly dataSource: DataSource,
    private readonly config: Config,
  ) {}

  /** Creates the administrator of an empty installation, and gives the password that it was given. */
  createIfMissing(): Promise<{ userId: string; password: string } | undefined> {
    return this.dataSource.transaction(async (manager) => {
      await lockAdministrators(manager);
      if (await manager.exists(UserEntity)) return undefined;

      const { email: userId, password = randomPassword() } = this.config.admin;
      await createAccount(manager, null, {
        userId,
        displayName: '系統管理員',
        passwordHash: await hashPassword(password),
        isAdmin: true,
        source: 'local',
      });
      return { userId, password };
    });
  }
}
