import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Actor, roomScope } from '#libs/access';
import type { Page, PageQuery, WaitingReport } from '#libs/contracts';
import { ApprovalStepEntity, ReportEntity, RoomEntity } from '#libs/database';
import { decodeCursor, pageFrom, timeAndIdKey } from '#libs/http';
import { presentStep } from './present-approval.js';

type Row = ReportEntity & { room: RoomEntity; step: ApprovalStepEntity };

const IS_LAST_STEP = `step.reportId = report.reportId
  AND step.step = (SELECT max(other.step) FROM approval_steps other WHERE other.report_id = report.report_id)`;

@Injectable()
export class WaitingReports {
  constructor(private readonly dataSource: DataSource) {}

  async list(actor: Actor, { limit, cursor }: PageQuery): Promise<Page<WaitingReport>> {
    const { readable, parameters } = roomScope(actor, { all: actor.isAdmin });
    const query = this.dataSource
      .createQueryBuilder(ReportEntity, 'report')
      .innerJoinAndMapOne('report.room', RoomEntity, 'room', 'room.roomId = report.roomId')
      .innerJoinAndMapOne('report.step', ApprovalStepEntity, 'step', IS_LAST_STEP)
      .where({ waitingFor: actor.userId })
      .andWhere(readable, parameters);
    const [time, id] = decodeCursor(cursor, timeAndIdKey) ?? [];
    if (time) query.andWhere('(step.at, report.report_id) > (:time, :id)', { time, id });
    const rows = await query
      .orderBy({ 'step.at': 'ASC', 'report.reportId': 'ASC' })
      .limit(limit + 1)
      .getMany();
    return pageFrom(rows as Row[], limit, {
      keyOf: ({ step, reportId }) => [step.at, reportId],
      present: ({ reportId, reportTitle, room, step }) => ({
        report_id: reportId,
        room_id: room.roomId,
        incident_no: room.incidentNo,
        report_title: reportTitle,
        state: step.move === 'submit' ? 'submitted' : 'returned',
        step: presentStep(step),
      }),
    });
  }
}
