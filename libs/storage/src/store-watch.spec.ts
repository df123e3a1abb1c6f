import { jest } from '@jest/globals';
import { StoreWatch } from './store-watch.js';

const never = () => new Promise(() => undefined);

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

describe('StoreWatch', () => {
  it('gives up each errand when its own patience runs out, and then asks no more', async () => {
    const watch = new StoreWatch(never);
    const givenUp: number[] = [];
    for (const patience of [0, 2]) {
      watch
        .run((errand) => {
          errand.patience = patience;
          return never();
        })
        .catch(() => givenUp.push(patience));
    }
    await jest.advanceTimersByTimeAsync(14_000);
    expect(givenUp).toEqual([0]);
    await jest.advanceTimersByTimeAsync(1000);
    expect([givenUp, jest.getTimerCount()]).toEqual([[0, 2], 0]);
  });
});
