import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { Config } from '#libs/config';
import type { AuditEntry, AuditQuery, Page } from '#libs/contracts';
import { AuditEntryEntity } from '#libs/database';
import { decodeCursor, pageFrom, timeKey } from '#libs/http';
import { dayIn } from '#libs/time';
import { presenterFor } from './present-entries.js';

const entryKey = z.tuple([timeKey, z.string().regex(/^\d{1,18}$/)]);

@Injectable()
export class AuditSearch {
  constructor(
    private readonly dataSource: DataSource,
    private readonly config: Config,
  ) {}

  async list({ user_id, room_id, action, from, to, limit, cursor }: AuditQuery): Promise<Page<AuditEntry>> {
    const { manager } = this.dataSource;
    const { timeZone } = this.config;
    const [at, entryId] = decodeCursor(cursor, entryKey) ?? [];

    const query = manager.createQueryBuilder(AuditEntryEntity, 'entry');
    if (user_id) query.andWhere('(entry.actorId = :user_id OR entry.subjectId = :user_id)', { user_id });
    if (room_id) query.andWhere('entry.roomId = :room_id', { room_id });
    if (action) query.andWhere('entry.action = :action', { action });
    if (from) query.andWhere('entry.at >= :start', { start: dayIn(from, timeZone).start });
    if (to) query.andWhere('entry.at < :end', { end: dayIn(to, timeZone).end });
    if (at) query.andWhere('(entry.at, entry.entryId) < (:at, :entryId)', { at, entryId });
    const entries = await query
      .orderBy('entry.at', 'DESC')
      .addOrderBy('entry.entryId', 'DESC')
      .limit(limit + 1)
      .getMany();
    return pageFrom(entries, limit, {
      present: await presenterFor(manager, entries),
      keyOf: (entry) => [entry.at, entry.entryId],
    });
  }
}
