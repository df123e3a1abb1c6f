import { createHash } from 'node:crypto';
import pLimit from 'p-limit';
import { ReportFailure, type WriteOptions } from '#libs/writing';
import { CUT_OFF } from '../answer/find-json.js';
import type { ModelExchange } from '../model-exchange.js';
import { PromptTooLarge } from '../prompt-budget.js';
import type { DigestKind } from './digest-prompt.js';
import type { Note } from './note.js';
import { type DigestScope, readDigest, storedDigest } from './read-digest.js';

export interface DigestRequest extends DigestScope {
  kind: DigestKind;
  query: string;
}

/** One failure may be the chunk's own, as when a content filter objects. This many in a row are the app's. */
const MAX_FAILURES_IN_A_ROW = 3;

/** Gets one report's digests, from the store or else from the model, a few at a time. */
export class DigestQueue {
  /** By key. A report that is laid out again for a smaller context asks for nothing twice. */
  private readonly settled = new Map<string, Note[] | undefined>();
  private failuresInARow = 0;
  private hasDelivered = false;
  private hasGivenUp = false;
  private progressShown = Promise.resolve();

  constructor(
    private readonly exchange: ModelExchange,
    private readonly concurrency: number,
    private readonly options: Pick<WriteOptions, 'signal' | 'log' | 'showProgress' | 'digests'>,
  ) {}

  /** The notes of each request, or undefined where the model did not deliver. */
  async notesFor(requests: readonly DigestRequest[]): Promise<(Note[] | undefined)[]> {
    const keyed = requests.map((request) => [keyOf(request), request] as const);
    const open = new Map(keyed.filter(([key]) => !this.settled.has(key)));
    const total = this.settled.size + open.size;
    if (open.size > 0) await this.showProgress(total);

    // After an error, calls under way are awaited: they are paid for, and will be saved and counted.
    const errors: unknown[] = [];
    await pLimit(this.concurrency).map(open, async ([key, request]) => {
      if (errors.length > 0) return;
      try {
        this.options.signal.throwIfAborted();
        this.settled.set(key, (await this.saved(key, request)) ?? (await this.ask(key, request)));
        await this.showProgress(total);
      } catch (error) {
        errors.push(error);
      }
    });
    if (errors.length > 0) throw errors[0];
    return keyed.map(([key]) => this.settled.get(key));
  }

  private async saved(key: string, request: DigestRequest): Promise<Note[] | undefined> {
    const reading = readDigest((await this.options.digests.get(key)) ?? '', request);
    if (!('notes' in reading)) return undefined;
    this.hasDelivered = true;
    return reading.notes;
  }

  private async ask(key: string, request: DigestRequest): Promise<Note[] | undefined> {
    if (this.hasGivenUp) return undefined;
    const name = `${request.kind} (#${request.span.from} to #${request.span.to})`;
    try {
      const answer = await this.exchange.ask(name, request.query);
      const reading = answer.cutOff ? CUT_OFF : readDigest(answer.text, request);
      if ('notes' in reading) {
        this.hasDelivered = true;
        this.failuresInARow = 0;
        await this.options.digests.set(key, storedDigest(reading.notes));
        return reading.notes;
      }
      await this.exchange.logProblem(name, reading.problem);
      // A model that has written one digest can write others, however often it slips.
      if (!this.hasDelivered) await this.countFailure();
    } catch (error) {
      this.options.signal.throwIfAborted();
      const isSurvivable =
        error instanceof ReportFailure &&
        !(error instanceof PromptTooLarge) &&
        error.code !== 'ai_unauthorized';
      if (!isSurvivable) throw error;
      await this.countFailure();
    }
    return undefined;
  }

  private async countFailure(): Promise<void> {
    if (++this.failuresInARow < MAX_FAILURES_IN_A_ROW || this.hasGivenUp) return;
    this.hasGivenUp = true;
    await this.options.log(`${MAX_FAILURES_IN_A_ROW} digests failed in a row, so no more are asked for`);
  }

  /** One after another, so that the count never appears to go back. */
  private showProgress(total: number): Promise<void> {
    const progress = { step: 'digest', done: this.settled.size, total } as const;
    return (this.progressShown = this.progressShown.then(() => this.options.showProgress(progress)));
  }
}

function keyOf({ query }: DigestRequest): string {
  return createHash('sha256').update(query).digest('hex');
}
