import { Injectable } from '@nestjs/common';
import { DataSource, type SelectQueryBuilder } from 'typeorm';
import { type Actor, roomScope } from '#libs/access';
import { record } from '#libs/audit';
import { Config } from '#libs/config';
import type { Language, Overview, OverviewQuery } from '#libs/contracts';
import { RoomEntity } from '#libs/database';
import { InvalidInput } from '#libs/http';
import { dayIn, localDate } from '#libs/time';
import { incidentCsv } from './incident-csv.js';
import { COUNTED_COLUMNS, openNow, summarise } from './statistics.js';

/** Counts the rooms that the caller's own list shows, and reads nothing but their facts. */
@Injectable()
export class OverviewService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly config: Config,
  ) {}

  async get(actor: Actor, input: OverviewQuery): Promise<Overview> {
    const { timeZone } = this.config;
    const columns = COUNTED_COLUMNS.map((column) => `room.${column}`);
    const to = this.lastDay(input);
    const [opened, active] = await Promise.all([
      this.openedUntil(to, actor, input).select(columns).getMany(),
      this.matching(actor, input).select(columns).andWhere("room.status = 'active'").getMany(),
    ]);
    const from = input.from ?? (opened[0] ? localDate(opened[0].createdAt, timeZone) : to);
    return { ...summarise(opened, from, to, timeZone), open_now: openNow(active, new Date()) };
  }

  async export(
    actor: Actor,
    input: OverviewQuery,
    language: Language,
  ): Promise<{ filename: string; csv: string }> {
    const to = this.lastDay(input);
    const rooms = await this.openedUntil(to, actor, input).getMany();
    await record(this.dataSource.manager, {
      action: 'overview_exported',
      actorId: actor.userId,
      details: { rooms: rooms.length },
    });
    const name = [language === 'en' ? 'incidents' : '異常事件', input.from, to].filter(Boolean).join('_');
    return { filename: `${name}.csv`, csv: incidentCsv(rooms, language, this.config.timeZone) };
  }

  private lastDay({ from, to = localDate(new Date(), this.config.timeZone) }: OverviewQuery): string {
    if (from && from > to) {
      throw new InvalidInput({
        field: 'from',
        problem: { 'zh-TW': `不可晚於 ${to}`, en: `must not be after ${to}` },
      });
    }
    return to;
  }

  /** Oldest first. */
  private openedUntil(to: string, actor: Actor, input: OverviewQuery): SelectQueryBuilder<RoomEntity> {
    const { timeZone } = this.config;
    const query = this.matching(actor, input).andWhere('room.createdAt < :end', dayIn(to, timeZone));
    if (input.from) query.andWhere('room.createdAt >= :first', { first: dayIn(input.from, timeZone).start });
    return query.orderBy({ 'room.createdAt': 'ASC', 'room.incidentNo': 'ASC' });
  }

  private matching(
    actor: Actor,
    { all, incident_type, severity }: OverviewQuery,
  ): SelectQueryBuilder<RoomEntity> {
    const { listed, parameters } = roomScope(actor, { all });
    const query = this.dataSource.manager.createQueryBuilder(RoomEntity, 'room').where(listed, parameters);
    if (incident_type) query.andWhere('room.incidentType = :incident_type', { incident_type });
    if (severity) query.andWhere('room.severity = :severity', { severity });
    return query;
  }
}
