import { Injectable } from '@nestjs/common';
import { Counter, Histogram, Registry } from 'prom-client';
import { EventBus } from '#libs/events';

/** Each is counted by the process in which it happened. */
@Injectable()
export class ReportMetrics {
  constructor(registry: Registry, events: EventBus) {
    const registers = [registry];

    const stages = new Histogram({
      name: 'task_reporter_report_stage_duration_seconds',
      help: 'The time that a finished stage of a report took',
      labelNames: ['stage', 'writer'],
      buckets: [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 600],
      registers,
    });
    events.on('report.stage_finished', ({ stage, writer, seconds }) =>
      stages.observe({ stage, writer }, seconds),
    );

    const tokens = new Counter({
      name: 'task_reporter_report_tokens_total',
      help: 'Tokens spent on reports, as Dify counts them',
      labelNames: ['kind'],
      registers,
    });
    // From zero, so that the first report shows as an increase.
    for (const kind of ['prompt', 'completion']) tokens.inc({ kind }, 0);
    events.on('report.tokens_spent', ({ promptTokens, completionTokens }) => {
      tokens.inc({ kind: 'prompt' }, promptTokens);
      tokens.inc({ kind: 'completion' }, completionTokens);
    });

    const reports = new Counter({
      name: 'task_reporter_reports_total',
      help: 'Reports that have ended, by their result: completed, or the code of the failure',
      labelNames: ['writer', 'result'],
      registers,
    });
    events.on('report.generated', ({ report }) =>
      reports.inc({ writer: report.writer, result: 'completed' }),
    );
    events.on('report.failed', ({ report, code }) => reports.inc({ writer: report.writer, result: code }));
  }
}
