import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import type { DifyConfig } from '#libs/config';
import { type ChatAnswer, type DifyClient, DifyError, type DifyFault, type ResponseMode } from '#libs/dify';
import type { Snapshot } from '../../collect/snapshot.js';
import { ReportFailure } from '../../report-failure.js';
import type { ModelTrace, WriteOptions } from '../report-writer.js';
import { FAULT_POLICY } from './fault-policy.js';
import { buildPrompt, MIN_PROMPT_TOKENS, type PromptLimits, type PromptStyle } from './prompt/prompt.js';
import { estimateTokens } from './prompt/token-budget.js';
import { storableText } from './storable-text.js';

type Settings = Pick<DifyConfig, 'responseMode' | 'timeoutMs' | 'retryDelayMs'> & PromptLimits;

/** The calls made for one report. What a fault teaches, such as a smaller context, holds for the later ones. */
export class ModelExchange {
  /** Undefined until the model has answered. */
  trace: ModelTrace | undefined;
  /** The messages quoted in the last prompt. */
  messagesShown = 0;

  private readonly logger = new Logger(ModelExchange.name);
  private readonly retriesMade = new Map<DifyFault, number>();
  private responseMode: ResponseMode;
  private maxPromptTokens: number;

  constructor(
    private readonly client: DifyClient,
    private readonly settings: Settings,
    private readonly snapshot: Snapshot,
    private readonly options: WriteOptions,
  ) {
    this.responseMode = settings.responseMode;
    this.maxPromptTokens = settings.maxPromptTokens;
  }

  /** @throws ReportFailure once a fault has used up its retries. */
  async ask(style: PromptStyle): Promise<ChatAnswer> {
    const { maxMessages, timeoutMs } = this.settings;
    const { signal, log } = this.options;
    // Ranking a long room takes seconds, so a retry builds the prompt again only when its budget has shrunk.
    let prompt: { budget: number; query: string } | undefined;
    for (;;) {
      const budget = this.maxPromptTokens;
      if (prompt?.budget !== budget) {
        prompt = {
          budget,
          query: buildPrompt(this.snapshot, style, { maxMessages, maxPromptTokens: budget }),
        };
      }
      const { query } = prompt;
      this.messagesShown = query.match(/^#\d+ /gm)?.length ?? 0;
      const tokens = estimateTokens(query);
      await log(`Asking Dify (${this.responseMode}) with the ${style} prompt, about ${tokens} tokens`);

      const request = { query, user: this.snapshot.room.room_id, responseMode: this.responseMode };
      const startedAt = Date.now();
      try {
        const answer = await this.client.chat(request, { timeoutMs, signal });
        this.record(answer);
        return answer;
      } catch (error) {
        if (!(error instanceof DifyError)) throw error;
        await this.logFault(error, Date.now() - startedAt);
        await this.prepareRetry(error, tokens);
      }
    }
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
    this.logger.warn(fault === 'timeout' ? 'Dify did not answer in time' : 'A call to Dify failed', {
      room_id: this.snapshot.room.room_id,
      duration_ms: durationMs,
      fault,
      detail,
    });
    await this.options.log(`Failed after ${durationMs} ms: ${detail}`);
  }

  private async prepareRetry({ fault, message }: DifyError, promptTokens: number): Promise<void> {
    const { retries, remedies, failure } = FAULT_POLICY[fault];
    const made = this.retriesMade.get(fault) ?? 0;
    const cannotShrink = remedies.includes('shrink') && promptTokens <= MIN_PROMPT_TOKENS;
    if (made >= retries || cannotShrink) throw new ReportFailure(failure, storableText(message), this.trace);
    this.retriesMade.set(fault, made + 1);

    if (remedies.includes('stream')) this.responseMode = 'streaming';
    if (remedies.includes('shrink')) {
      this.maxPromptTokens = Math.max(MIN_PROMPT_TOKENS, Math.floor(promptTokens / 2));
    }
    if (remedies.includes('wait')) await this.wait(this.settings.retryDelayMs * 2 ** made);
  }

  private async wait(delayMs: number): Promise<void> {
    const { signal, log } = this.options;
    await log(`Waiting ${delayMs} ms`);
    // `sleep` wraps the signal's reason in an error of its own.
    await sleep(delayMs, undefined, { signal }).catch(() => signal.throwIfAborted());
  }
}

function addTokens(total: number | null, count: number | null): number | null {
  return count === null ? total : (total ?? 0) + count;
}
