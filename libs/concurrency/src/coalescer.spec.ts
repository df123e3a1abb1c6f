import { jest } from '@jest/globals';
import { Coalescer } from './coalescer.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('Coalescer', () => {
  it('runs once for a burst, and once more for all that was asked during that run', async () => {
    const finishers: (() => void)[] = [];
    const coalescer = new Coalescer(10, () => new Promise((resolve) => finishers.push(resolve)));
    for (let burst = 0; burst < 3; burst++) {
      coalescer.request('room');
      coalescer.request('room');
      await jest.advanceTimersByTimeAsync(10);
    }
    expect(finishers).toHaveLength(1);

    for (const run of [0, 1]) {
      finishers[run]!();
      await jest.advanceTimersByTimeAsync(100);
    }
    expect(finishers).toHaveLength(2);
  });

  it('runs nothing once stopped', async () => {
    const task = jest.fn(async () => undefined);
    const coalescer = new Coalescer(10, task);
    coalescer.request('before');
    coalescer.stop();
    coalescer.request('after');
    await jest.advanceTimersByTimeAsync(100);
    expect(task).not.toHaveBeenCalled();
  });
});
