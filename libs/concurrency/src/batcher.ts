import { setImmediate as afterPendingInput } from 'node:timers/promises';

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (reason: unknown) => void;
}

/**
 * Handles together the items that arrive while an earlier batch of their key is under way. Nothing waits for a timer,
 * so a lone item is handled at once, and batches grow only with the load. A batch starts after all its items were added.
 */
export class Batcher<Item, Result> {
  private readonly waiting = new Map<string, Waiting<Item, Result>[]>();

  /** `handle` gives an outcome for each item, in order. An `Error` among them rejects that item alone. */
  constructor(private readonly handle: (items: Item[], key: string) => Promise<(Result | Error)[]>) {}

  add(item: Item, key = ''): Promise<Result> {
    return new Promise((resolve, reject) => {
      const line = this.waiting.get(key);
      if (line) line.push({ item, resolve, reject });
      else void this.work(key, [{ item, resolve, reject }]);
    });
  }

  private async work(key: string, line: Waiting<Item, Result>[]): Promise<void> {
    this.waiting.set(key, line);
    while (line.length > 0) {
      await afterPendingInput();
      await this.settle(key, line.splice(0));
    }
    this.waiting.delete(key);
  }

  private async settle(key: string, batch: Waiting<Item, Result>[]): Promise<void> {
    try {
      const items = batch.map(({ item }) => item);
      const outcomes = await this.handle(items, key);
      batch.forEach(({ resolve, reject }, index) => {
        const outcome = outcomes[index] as Result | Error;
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      });
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }
}
