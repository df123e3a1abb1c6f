import { Artifact, Task, TaskState } from '@a2a-js/sdk';
import { TaskNotCancelableError, TaskNotFoundError } from '@a2a-js/sdk/errors';
import { Injectable } from '@nestjs/common';
import { assertKeyWrites } from '#libs/access';
import { ApiError, type Report } from '#libs/contracts';
import { DOCX_TYPE, ReportDocuments, ReportsService } from '#libs/reports';
import { type Asker, wordLink } from '../asker.js';

/** What the job made. Later versions are people's work. */
const GENERATED_VERSION = 1;

const RUNNING = [TaskState.TASK_STATE_SUBMITTED, TaskState.TASK_STATE_WORKING];

export function isRunning({ status }: Task): boolean {
  return status !== undefined && RUNNING.includes(status.state);
}

/** A task is a report's row, read afresh each time: it has no state of its own to lose in a restart. */
@Injectable()
export class ReportTasks {
  constructor(
    private readonly reports: ReportsService,
    private readonly documents: ReportDocuments,
  ) {}

  async get(asker: Asker, taskId: string): Promise<Task> {
    const report = await this.find(asker, taskId);
    const { report_id, room_id, status, stage, stage_message, error_message } = report;
    const text = error_message ?? stage_message;
    const message = text && {
      messageId: `${report_id}-${status}-${String(stage)}`,
      taskId: report_id,
      contextId: room_id,
      role: 'ROLE_AGENT',
      parts: [{ text }],
    };
    const task = Task.fromJSON({
      id: report_id,
      contextId: room_id,
      status: { state: stateOf(report), message },
    });
    return status === 'completed' ? { ...task, artifacts: [await this.artifactOf(asker, report)] } : task;
  }

  async cancel(asker: Asker, taskId: string): Promise<Task> {
    assertKeyWrites(asker.actor);
    const { room_id, status } = await this.find(asker, taskId);
    if (status === 'failed') throw new TaskNotCancelableError('The task has already ended');
    try {
      await this.reports.cancel(asker.actor, room_id, taskId, asker.language);
    } catch (error) {
      if (!(error instanceof ApiError) || error.code !== 'report_completed') throw error;
      throw new TaskNotCancelableError('The report is already finished');
    }
    return this.get(asker, taskId);
  }

  private async find({ actor, language }: Asker, taskId: string): Promise<Report> {
    const roomId = await this.reports.roomOf(actor, taskId);
    if (!roomId) throw new TaskNotFoundError('No such task');
    return this.reports.get(actor, roomId, taskId, language);
  }

  private async artifactOf(asker: Asker, { room_id, report_id, report_title }: Report): Promise<Artifact> {
    const markdown = await this.documents.markdown(asker.actor, room_id, report_id, GENERATED_VERSION);
    const url = wordLink(asker, room_id, report_id, GENERATED_VERSION);
    return Artifact.fromJSON({
      artifactId: report_id,
      name: report_title,
      parts: [
        { text: markdown, mediaType: 'text/markdown' },
        { url, filename: `${report_title}.docx`, mediaType: DOCX_TYPE },
      ],
    });
  }
}

function stateOf({ status, error_code }: Report): TaskState {
  switch (status) {
    case 'pending':
      return TaskState.TASK_STATE_SUBMITTED;
    case 'completed':
      return TaskState.TASK_STATE_COMPLETED;
    case 'failed':
      return error_code === 'cancelled' ? TaskState.TASK_STATE_CANCELED : TaskState.TASK_STATE_FAILED;
    default:
      return TaskState.TASK_STATE_WORKING;
  }
}
