import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { Batcher } from './batcher.js';

describe('Batcher', () => {
  it("handles a key's items once, in order and one batch at a time, and gives each its own outcome", async () => {
    const step = fc.record({ key: fc.constantFrom('a', 'b'), refused: fc.boolean(), pause: fc.nat(3) });
    const property = fc.asyncProperty(fc.array(step), async (plan) => {
      const handled: Record<string, number[]> = { a: [], b: [] };
      const running = new Set<string>();
      const batcher = new Batcher<number, number>(async (indexes, key) => {
        expect(running.has(key)).toBe(false);
        running.add(key);
        handled[key]!.push(...indexes);
        await tick().then(() => tick());
        running.delete(key);
        return indexes.map((index) => (plan[index]!.refused ? new Error(`no ${index}`) : index));
      });
      const outcomes = [];
      for (const [index, { key, pause }] of plan.entries()) {
        outcomes.push(batcher.add(index, key).catch(({ message }) => message));
        for (let ticks = 0; ticks < pause; ticks++) await tick();
      }

      expect(await Promise.all(outcomes)).toEqual(
        plan.map(({ refused }, index) => (refused ? `no ${index}` : index)),
      );
      for (const key of ['a', 'b']) {
        expect(handled[key]).toEqual(plan.flatMap((item, index) => (item.key === key ? index : [])));
      }
    });
    await fc.assert(property);
  });

  it('rejects all of a batch that fails, and goes on', async () => {
    const batcher = new Batcher<string, string>(async (items) => {
      if (items.includes('bad')) throw new Error('failed');
      return items;
    });
    const outcomes = await Promise.allSettled([batcher.add('good'), batcher.add('bad')]);
    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
    await expect(batcher.add('good')).resolves.toBe('good');
  });

  it('does not make one key wait for another', async () => {
    const batcher = new Batcher<string, string>(async (items, key) =>
      key === 'stuck' ? new Promise(() => undefined) : items,
    );
    void batcher.add('first', 'stuck');
    await expect(batcher.add('second', 'free')).resolves.toBe('second');
  });
});
