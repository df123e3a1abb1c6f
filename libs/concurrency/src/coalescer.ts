import { Logger } from '@nestjs/common';
import { Turns } from './turns.js';

/** Answers a burst of requests for one key with one run, which starts after the last request it covers. */
export class Coalescer {
  private readonly logger = new Logger(Coalescer.name);
  private readonly waiting = new Map<string, NodeJS.Timeout>();
  private readonly turns = new Turns();
  private stopped = false;

  constructor(
    private readonly delayMs: number,
    private readonly task: (key: string) => Promise<void> | void,
  ) {}

  request(key = ''): void {
    if (this.stopped || this.waiting.has(key)) return;
    const run = (): void => {
      this.turns
        .take(key, async () => {
          this.waiting.delete(key);
          await this.task(key);
        })
        .catch((error: unknown) => this.logger.error('A background task failed', { key, error }));
    };
    this.waiting.set(key, setTimeout(run, this.delayMs));
  }

  stop(): void {
    this.stopped = true;
    this.waiting.forEach((timer) => clearTimeout(timer));
  }
}
