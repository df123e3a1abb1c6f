import { setTimeout as sleep } from 'node:timers/promises';
import type { DifyConfig } from '#libs/config';
import {
  addTokens,
  type ChatAnswer,
  type DifyApp,
  type DifyClient,
  DifyError,
  type DifyFault,
  type ResponseMode,
} from '#libs/dify';
import { type ModelTrace, ReportFailure, type WriteOptions } from '#libs/writing';
import { FAULT_POLICY } from './fault-policy.js';
import { PromptTooLarge } from './prompt-budget.js';
import { estimateTokens } from './prompt/token-budget.js';
import { storableText } from './storable-text.js';

type Settings = Pick<DifyConfig, 'responseMode' | 'timeoutMs' | 'retryDelayMs'>;

/** For the routes that call no model. */
export const LOOKUP_TIMEOUT_MS = 5000;

/** The calls made for one report. What a fault teaches of the app holds for the later ones. */
export class ModelExchange {
  /** Undefined until the model has answered. */
  trace: ModelTrace | undefined;

  private responseMode: ResponseMode;
  private app: Promise<DifyApp> | undefined;
  private isWorkflow = false;

  constructor(
    private readonly client: DifyClient,
    private readonly settings: Settings,
    private readonly roomId: string,
    private readonly options: Pick<WriteOptions, 'signal' | 'log' | 'warn'>,
  ) {
    this.responseMode = settings.responseMode;
  }

  /**
   * @param name What the job's log calls the prompt.
   * @throws ReportFailure once a fault has used up its retries.
   */
  async ask(name: string, query: string): Promise<ChatAnswer> {
    const { signal, log } = this.options;
    const tokens = estimateTokens(query);
    const retriesMade = new Map<DifyFault, number>();
    for (;;) {
      await log(`Asking Dify (${this.responseMode}) with the ${name} prompt, about ${tokens} tokens`);
      const request = { query, user: this.roomId, responseMode: this.responseMode };
      const startedAt = Date.now();
      try {
        const app = await this.describeApp();
        const answer = await this.client.ask(app, request, { timeoutMs: this.settings.timeoutMs, signal });
        this.record(answer);
        return answer;
      } catch (error) {
        if (!(error instanceof DifyError)) throw error;
        await this.logFault(error, Date.now() - startedAt);
        if (error.fault === 'input_too_large') throw new PromptTooLarge(storableText(error.message), tokens);
        const made = retriesMade.get(error.fault) ?? 0;
        await this.prepareRetry(error, made);
        retriesMade.set(error.fault, made + 1);
      }
    }
  }

  /** @param problem Completes the sentence "The answer …". Gives that sentence. */
  async logProblem(name: string, problem: string): Promise<string> {
    const sentence = storableText(`The answer to the ${name} prompt ${problem}`);
    await this.options.warn('Dify gave an unusable answer', { room_id: this.roomId, problem: sentence });
    await this.options.log(sentence);
    return sentence;
  }

  private async describeApp(): Promise<DifyApp> {
    const timeoutMs = Math.min(this.settings.timeoutMs, LOOKUP_TIMEOUT_MS);
    const options = { timeoutMs, signal: this.options.signal };
    this.app ??= this.isWorkflow ? this.client.describeWorkflow(options) : this.client.describeApp(options);
    return this.app.catch((error: unknown) => {
      this.app = undefined;
      throw error;
    });
  }

  private record(answer: ChatAnswer): void {
    this.trace = {
      messageId: answer.messageId,
      conversationId: answer.conversationId,
      promptTokens: addTokens(this.trace?.promptTokens ?? null, answer.promptTokens),
      completionTokens: addTokens(this.trace?.completionTokens ?? null, answer.completionTokens),
      // An empty second answer would hide the one that shows what went wrong.
      rawAnswer: storableText(answer.text) || (this.trace?.rawAnswer ?? ''),
    };
  }

  private async logFault({ fault, message }: DifyError, durationMs: number): Promise<void> {
    const detail = storableText(message);
    await this.options.warn(fault === 'timeout' ? 'Dify did not answer in time' : 'A call to Dify failed', {
      room_id: this.roomId,
      duration_ms: durationMs,
      fault,
      detail,
    });
    await this.options.log(`Failed after ${durationMs} ms: ${detail}`);
  }

  private async prepareRetry({ fault, message }: DifyError, retriesMade: number): Promise<void> {
    const { retries, remedies, failure } = FAULT_POLICY[fault];
    if (retriesMade >= retries) throw new ReportFailure(failure, storableText(message));

    if (remedies.includes('stream')) this.responseMode = 'streaming';
    if (remedies.includes('run_workflow') && !this.isWorkflow) {
      this.isWorkflow = true;
      this.app = undefined;
    }
    if (remedies.includes('wait')) await this.wait(this.settings.retryDelayMs * 2 ** retriesMade);
  }

  private async wait(delayMs: number): Promise<void> {
    const { signal, log } = this.options;
    await log(`Waiting ${delayMs} ms`);
    // `sleep` wraps the signal's reason in an error of its own.
    await sleep(delayMs, undefined, { signal }).catch(() => signal.throwIfAborted());
  }
}
