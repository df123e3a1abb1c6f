import { jest } from '@jest/globals';
import { Heartbeat } from './heartbeat.js';

async function silencesIn(seconds: number, probe: () => Promise<unknown>) {
  jest.useFakeTimers();
  let silences = 0;
  const heartbeat = new Heartbeat(probe, () => (silences += 1));
  await jest.advanceTimersByTimeAsync(seconds * 1000);
  heartbeat.stop();
  jest.useRealTimers();
  return silences;
}

describe('Heartbeat', () => {
  it('reports a part that does not answer within five seconds, and then asks afresh', async () => {
    const never = () => new Promise(() => undefined);
    expect([await silencesIn(4, never), await silencesIn(5, never), await silencesIn(10, never)]).toEqual([
      0, 1, 2,
    ]);
  });

  it('takes a slow answer and a refusal for answers', async () => {
    expect(await silencesIn(60, () => new Promise((resolve) => setTimeout(resolve, 3500)))).toBe(0);
    expect(await silencesIn(60, () => Promise.reject(new Error('refused')))).toBe(0);
  });
});
