import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, LessThan } from 'typeorm';
import type { Caller } from '#libs/access';
import { record } from '#libs/audit';
import { Batcher } from '#libs/concurrency';
import { Config } from '#libs/config';
import { PreparedQuery, SessionEntity } from '#libs/database';
import { EventBus } from '#libs/events';
import { hashOf, newSecret } from './secrets.js';

const CALLERS = new PreparedQuery<Caller>(
  'callers',
  `SELECT session_id AS "sessionId", user_id AS "userId", display_name AS "displayName", is_admin AS "isAdmin",
     (extract(epoch FROM expires_at) * 1000)::float8 AS "expiresAt"
   FROM sessions JOIN users USING (user_id) WHERE session_id = ANY ($1) AND expires_at > $2`,
);

@Injectable()
export class Sessions {
  /** Every request and socket event asks, and no answer is kept. Those that ask together share a query. */
  private readonly lookUps = new Batcher((sessionIds: string[]) => this.callersOf(sessionIds));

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

  callerById(sessionId: string): Promise<Caller | undefined> {
    return this.lookUps.add(sessionId);
  }

  async end({ sessionId, userId }: Caller): Promise<void> {
    await this.dataSource.transaction(async (manager) => {
      const { affected } = await manager.delete(SessionEntity, { sessionId });
      if (affected) await record(manager, { action: 'signed_out', actorId: userId, details: {} });
    });
    this.events.publish('session.ended', { sessionId });
  }

  private async callersOf(sessionIds: string[]): Promise<(Caller | undefined)[]> {
    const rows = await CALLERS.run(this.dataSource.manager, [sessionIds, new Date()]);
    const callers = new Map(rows.map((caller) => [caller.sessionId, caller]));
    return sessionIds.map((sessionId) => callers.get(sessionId));
  }
}
