import fc from 'fast-check';
import { Turns } from './turns.js';

describe('Turns', () => {
  it("runs a key's tasks alone and in order, whichever finish first or fail", async () => {
    const tasks = fc.array(fc.record({ key: fc.constantFrom('a', 'b'), fails: fc.boolean() }));
    const property = fc.asyncProperty(fc.scheduler(), tasks, async (scheduler, plan) => {
      const turns = new Turns();
      const seen: Record<string, string[]> = { a: [], b: [] };
      const results = plan.map(({ key, fails }, index) =>
        turns.take(key, async () => {
          seen[key]!.push(`start ${index}`);
          await scheduler.schedule(Promise.resolve());
          seen[key]!.push(`end ${index}`);
          if (fails) throw new Error('failed');
        }),
      );
      const outcomes = await scheduler.waitFor(Promise.allSettled(results));

      expect(outcomes.map(({ status }) => status === 'rejected')).toEqual(plan.map(({ fails }) => fails));
      for (const key of ['a', 'b']) {
        expect(seen[key]).toEqual(
          plan.flatMap((task, index) => (task.key === key ? [`start ${index}`, `end ${index}`] : [])),
        );
      }
    });
    await fc.assert(property);
  });

  it('does not make one key wait for another', async () => {
    const turns = new Turns();
    void turns.take('stuck', () => new Promise(() => undefined));
    await expect(turns.take('free', async () => 'done')).resolves.toBe('done');
  });
});
