import { Injectable, type OnModuleInit } from '@nestjs/common';
import { REPORT_FAILURES, type ReportSummary } from '#libs/contracts';
import { EventBus } from '#libs/events';
import { Audience } from '../audience.js';
import { channel } from '../channels.js';

@Injectable()
export class ReportRelay implements OnModuleInit {
  constructor(
    private readonly events: EventBus,
    private readonly audience: Audience,
  ) {}

  onModuleInit(): void {
    this.events.on('report.progressed', ({ roomId, reportId, status, stage, progress }) => {
      this.audience.tell([channel.room(roomId)], 'report_progress', roomId, {
        report_id: reportId,
        status,
        stage,
        progress,
      });
    });
    this.events.on('report.generated', ({ report }) => {
      const { room_id, report_id, report_title, generated_by, generated_at } = report;
      this.audience.tell([channel.room(room_id)], 'report_generated', room_id, {
        report_id,
        report_title,
        generated_by,
        generated_at,
      });
    });
    this.events.on('report.failed', ({ report: { room_id, report_id, generated_by }, code }) => {
      this.audience.tell([channel.user(generated_by)], 'report_generation_failed', room_id, {
        report_id,
        error: REPORT_FAILURES[code]['zh-TW'],
        error_code: code,
      });
    });
    this.events.on('report.edited', ({ report }) => this.tellOfChange(report));
    this.events.on('report.approval_moved', ({ report, step, concerns }) => {
      const { room_id, report_id, report_title } = report;
      this.tellOfChange(report);
      if (concerns)
        this.audience.tell([channel.user(concerns)], 'approval_moved', room_id, {
          report_id,
          report_title,
          step,
        });
    });
  }

  private tellOfChange({ room_id, report_id, version, approval_state }: ReportSummary): void {
    this.audience.tell([channel.room(room_id)], 'report_changed', room_id, {
      report_id,
      version,
      approval_state,
    });
  }
}
