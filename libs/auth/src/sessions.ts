import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, LessThan } from 'typeorm';
import type { Caller } from '#libs/access';
import { record } from '#libs/audit';
import { Config } from '#libs/config';
import { SessionEntity } from '#libs/database';
import { EventBus } from '#libs/events';
import { hashOf, newSecret } from './secrets.js';

@Injectable()
export class Sessions {
  constructor(
    private readonly dataSource: DataSource,
    private readonly config: Config,
    private readonly events: EventBus,
  ) {}

  async open(manager: EntityManager, userId: string): Promise<{ token: string; expiresAt: Date }> {
    const token = newSecret();
    const createdAt = new Date();
    const expiresAt = new Date(createdAt.getTime() + this.config.sessionHours * 3_600_000);
    await manager.delete(SessionEntity, { userId, expiresAt: LessThan(createdAt) });
    await manager.insert(SessionEntity, { sessionId: hashOf(token), userId, createdAt, expiresAt });
    return { token, expiresAt };
  }

  callerByToken(token: string): Promise<Caller | undefined> {
    return this.callerById(hashOf(token));
  }

  async callerById(sessionId: string): Promise<Caller | undefined> {
    const session = await this.dataSource.manager
      .createQueryBuilder(SessionEntity, 'session')
      .innerJoinAndSelect('session.user', 'person')
      .where('session.sessionId = :sessionId AND session.expiresAt > :now', { sessionId, now: new Date() })
      .getOne();
    if (!session) return undefined;
    const { userId, displayName, isAdmin } = session.user;
    return { userId, displayName, isAdmin, sessionId, expiresAt: session.expiresAt.getTime() };
  }

  async end({ sessionId, userId }: Caller): Promise<void> {
    await this.dataSource.transaction(async (manager) => {
      const { affected } = await manager.delete(SessionEntity, { sessionId });
      if (affected) await record(manager, { action: 'signed_out', actorId: userId, details: {} });
    });
    this.events.publish('session.ended', { sessionId });
  }
}
