import type { DifyConfig } from '#libs/config';
import type { ReportContent, ReportFailureCode, StatementCheck } from '#libs/contracts';
import { DifyClient, DifyError } from '#libs/dify';
import type { Snapshot } from '#libs/snapshot';
import {
  ReportFailure,
  type ReportWriter,
  type Warn,
  type WriteOptions,
  type WrittenReport,
} from '#libs/writing';
import { correctStatements } from './correct/correct-statements.js';
import { Drafter, type PromptLimits } from './drafter.js';
import { FAULT_POLICY } from './fault-policy.js';
import { LOOKUP_TIMEOUT_MS, ModelExchange } from './model-exchange.js';

/** Has the model of a Dify app write the report. */
export class DifyWriter implements ReportWriter {
  private readonly client: DifyClient;
  private readonly calls: Omit<DifyConfig, 'baseUrl' | 'apiKey'>;

  constructor(
    { baseUrl, apiKey, ...calls }: DifyConfig,
    private readonly limits: PromptLimits,
  ) {
    this.client = new DifyClient(baseUrl, apiKey);
    this.calls = calls;
  }

  async write(snapshot: Snapshot, options: WriteOptions): Promise<WrittenReport> {
    const exchange = new ModelExchange(this.client, this.calls, snapshot.room.room_id, options);
    const limits = { ...this.limits, digestConcurrency: this.calls.digestConcurrency };
    try {
      const draft = await new Drafter(exchange, snapshot, limits, options).write();
      return { ...draft, trace: exchange.trace };
    } catch (error) {
      options.signal.throwIfAborted();
      throw error instanceof ReportFailure
        ? new ReportFailure(error.code, error.message, exchange.trace)
        : error;
    }
  }

  async correct(
    snapshot: Snapshot,
    draft: { content: ReportContent; mismatches: StatementCheck[] },
    options: WriteOptions,
  ): Promise<Omit<WrittenReport, 'coverage'>> {
    const exchange = new ModelExchange(this.client, this.calls, snapshot.room.room_id, options);
    try {
      const content = await correctStatements(exchange, snapshot, draft, { ...options, ...this.limits });
      return { content, trace: exchange.trace };
    } catch (error) {
      options.signal.throwIfAborted();
      if (!(error instanceof ReportFailure)) throw error;
      await options.log(`The draft stands uncorrected: ${error.message}`);
      return { content: draft.content, trace: exchange.trace };
    }
  }

  /** What would make a report fail now, as far as can be told without calling the model. */
  async checkHealth(warn: Warn): Promise<ReportFailureCode | undefined> {
    try {
      await this.client.checkApp({ timeoutMs: Math.min(this.calls.timeoutMs, LOOKUP_TIMEOUT_MS) });
      return undefined;
    } catch (error) {
      if (!(error instanceof DifyError)) throw error;
      await warn('Dify failed its health check', { fault: error.fault, detail: error.message });
      const { failure } = FAULT_POLICY[error.fault];
      return failure === 'ai_timeout' ? 'ai_unreachable' : failure;
    }
  }
}
