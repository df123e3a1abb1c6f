import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, IsNull, type SelectQueryBuilder } from 'typeorm';
import type { Actor } from '#libs/access';
import { record, recordOnce } from '#libs/audit';
import {
  ApiError,
  type ApiKey,
  type ApiKeyQuery,
  type CreateApiKey,
  type NewApiKey,
  type Page,
} from '#libs/contracts';
import { ApiKeyEntity, isUuid } from '#libs/database';
import { decodeCursor, pageFrom, timeAndIdKey } from '#libs/http';
import { addToContext } from '#libs/logging';
import { lockAccount } from '#libs/users';
import { hashOf, newSecret } from '../secrets.js';

const KEYS_PER_USER = 100;
const PREFIX_LENGTH = 10;
const USE_NOTED_EVERY_MS = 60_000;
/** A machine never rests, and the trail is never pruned. */
const USE_AUDITED_EVERY_MINUTES = 24 * 60;

/** The mark lets secret scanners know a key; the length tells it from a session's token that begins alike. */
export function isApiKey(token: string): boolean {
  return /^trk_[\w-]{43}$/.test(token);
}

@Injectable()
export class ApiKeys {
  constructor(private readonly dataSource: DataSource) {}

  create({ userId }: Actor, { name, scope }: CreateApiKey): Promise<NewApiKey> {
    return this.dataSource.transaction(async (manager) => {
      const user = await lockAccount(manager, userId);
      const held = await manager.countBy(ApiKeyEntity, { userId, revokedAt: IsNull() });
      if (held >= KEYS_PER_USER) throw new ApiError('too_many_keys', { limit: KEYS_PER_USER });

      const key = `trk_${newSecret()}`;
      const row = manager.create(ApiKeyEntity, {
        keyId: randomUUID(),
        hash: hashOf(key),
        prefix: key.slice(0, PREFIX_LENGTH),
        name,
        scope,
        userId,
        user,
        createdAt: new Date(),
      });
      await manager.insert(ApiKeyEntity, row);
      const details = { key_id: row.keyId, name, scope };
      await record(manager, { action: 'api_key_created', actorId: userId, details });
      return { ...present(row), key };
    });
  }

  async list(actor: Actor, { all, limit, cursor }: ApiKeyQuery): Promise<Page<ApiKey>> {
    if (all && !actor.isAdmin) throw new ApiError('admin_only');
    const query = this.unrevoked();
    if (!all) query.andWhere({ userId: actor.userId });
    const [time, id] = decodeCursor(cursor, timeAndIdKey) ?? [];
    if (time) query.andWhere('(api_key.created_at, api_key.key_id) < (:time, :id)', { time, id });
    const rows = await query
      .orderBy({ 'api_key.createdAt': 'DESC', 'api_key.keyId': 'DESC' })
      .limit(limit + 1)
      .getMany();
    return pageFrom(rows, limit, { present, keyOf: (row) => [row.createdAt, row.keyId] });
  }

  /** One's own, or anyone's for an administrator. */
  async revoke(actor: Actor, keyId: string): Promise<void> {
    await this.dataSource.transaction(async (manager) => {
      const where = { keyId, revokedAt: IsNull(), ...(!actor.isAdmin && { userId: actor.userId }) };
      const lock = { mode: 'for_no_key_update' } as const;
      const row = isUuid(keyId) && (await manager.findOne(ApiKeyEntity, { where, lock }));
      if (!row) throw new ApiError('api_key_not_found');
      await manager.update(ApiKeyEntity, { keyId }, { revokedAt: new Date() });
      await record(manager, {
        action: 'api_key_revoked',
        actorId: actor.userId,
        subjectId: row.userId,
        details: { key_id: row.keyId, name: row.name },
      });
    });
  }

  /** The key's maker, without an administrator's powers. Nobody while their account is disabled. */
  async actorFor(key: string): Promise<Actor | undefined> {
    const row = await this.unrevoked()
      .andWhere({ hash: hashOf(key) })
      .andWhere('NOT person.disabled')
      .getOne();
    if (!row) return undefined;
    const { keyId, scope, user } = row;
    addToContext({ key_id: keyId });
    await this.noteUse(row);
    return { userId: user.userId, displayName: user.displayName, isAdmin: false, key: { keyId, scope } };
  }

  private async noteUse({ keyId, name, userId, lastUsedAt }: ApiKeyEntity): Promise<void> {
    if (lastUsedAt && Date.now() - lastUsedAt.getTime() < USE_NOTED_EVERY_MS) return;
    const { manager } = this.dataSource;
    await manager.update(ApiKeyEntity, { keyId }, { lastUsedAt: new Date() });
    const entry = { action: 'api_key_used', actorId: userId, details: { key_id: keyId, name } } as const;
    await recordOnce(manager, entry, USE_AUDITED_EVERY_MINUTES);
  }

  private unrevoked(): SelectQueryBuilder<ApiKeyEntity> {
    return this.dataSource.manager
      .createQueryBuilder(ApiKeyEntity, 'api_key')
      .innerJoinAndSelect('api_key.user', 'person')
      .where({ revokedAt: IsNull() });
  }
}

function present(row: ApiKeyEntity): ApiKey {
  return {
    key_id: row.keyId,
    name: row.name,
    scope: row.scope,
    prefix: row.prefix,
    user_id: row.userId,
    user_name: row.user.displayName,
    created_at: row.createdAt.toISOString(),
    last_used_at: row.lastUsedAt?.toISOString() ?? null,
  };
}
