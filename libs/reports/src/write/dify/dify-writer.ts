import { Logger } from '@nestjs/common';
import type { DifyConfig, ReportConfig } from '#libs/config';
import type { ReportFailureCode } from '#libs/contracts';
import { DifyClient, DifyError } from '#libs/dify';
import type { Snapshot } from '../../collect/snapshot.js';
import { ReportFailure } from '../../report-failure.js';
import type { ReportWriter, WriteOptions, WrittenReport } from '../report-writer.js';
import { readAnswer } from './answer/read-answer.js';
import { FAULT_POLICY } from './fault-policy.js';
import { ModelExchange } from './model-exchange.js';
import { storableText } from './storable-text.js';

const HEALTH_TIMEOUT_MS = 5000;

/** Has a Dify chat app write the report. */
export class DifyWriter implements ReportWriter {
  private readonly logger = new Logger(DifyWriter.name);
  private readonly client: DifyClient;
  private readonly calls: Omit<DifyConfig, 'baseUrl' | 'apiKey'>;

  constructor(
    { baseUrl, apiKey, ...calls }: DifyConfig,
    private readonly limits: Pick<ReportConfig, 'maxMessages' | 'maxPromptTokens'>,
  ) {
    this.client = new DifyClient(baseUrl, apiKey);
    this.calls = calls;
  }

  async write(snapshot: Snapshot, options: WriteOptions): Promise<WrittenReport> {
    const exchange = new ModelExchange(this.client, { ...this.calls, ...this.limits }, snapshot, options);
    const problems: string[] = [];
    for (const style of ['full', 'simple'] as const) {
      const reading = readAnswer(await exchange.ask(style), snapshot);
      if ('content' in reading) {
        const [total, in_full] = [snapshot.messages.length, exchange.messagesShown];
        const coverage = { total, in_full, digested: 0, sampled: total - in_full, failed_digests: 0 };
        return { content: reading.content, coverage, trace: exchange.trace };
      }

      const problem = storableText(`The answer to the ${style} prompt ${reading.problem}`);
      problems.push(problem);
      this.logger.warn('Dify gave an unusable answer', { room_id: snapshot.room.room_id, problem });
      await options.log(problem);
    }
    throw new ReportFailure('ai_invalid_answer', problems.join('. '), exchange.trace);
  }

  /** What would make a report fail now, as far as can be told without calling the model. */
  async checkHealth(): Promise<ReportFailureCode | undefined> {
    try {
      await this.client.checkApp({ timeoutMs: Math.min(this.calls.timeoutMs, HEALTH_TIMEOUT_MS) });
      return undefined;
    } catch (error) {
      if (!(error instanceof DifyError)) throw error;
      this.logger.warn('Dify failed its health check', { fault: error.fault, detail: error.message });
      const { failure } = FAULT_POLICY[error.fault];
      return failure === 'ai_timeout' ? 'ai_unreachable' : failure;
    }
  }
}
