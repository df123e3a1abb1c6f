import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { getPriority, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { transformFileSync } from '@swc/core';
import { BackgroundPool, type PoolOptions } from './background-pool.js';
import { TaskClock } from './task-clock.js';

const folder = mkdtempSync(join(tmpdir(), 'task-reporter-test-'));

// A child process cannot read TypeScript.
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
for (const name of ['serve-tasks', 'sent-error']) {
  const source = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  writeFileSync(join(folder, `${name}.js`), transformFileSync(source, { jsc: { target: 'es2023' } }).code);
}

const script = pathToFileURL(join(folder, 'tasks.js'));
writeFileSync(
  script,
  `import { once } from 'node:events';
   import { writeFileSync } from 'node:fs';
   import { getPriority } from 'node:os';
   import { serveTasks } from './serve-tasks.js';
   class Refusal extends Error { code = 'too_large' }
   class WordedRefusal extends Refusal {}
   serveTasks({
     pid: () => process.pid,
     priority: () => getPriority(),
     join: async (start, { load }) => Buffer.concat([start, await load('rest')]),
     refuse() { throw new WordedRefusal('No') },
     slip() { throw new TypeError('Oops') },
     crash() { console.error('Out of memory'); process.exit(3) },
     async spin(_, { begun }) { await begun(); for (;;); },
     async tidy(path, { begun, signal }) {
       begun().catch(() => undefined);
       await once(signal, 'abort');
       writeFileSync(path, 'stopped');
     },
   });`,
);
afterAll(() => rmSync(folder, { recursive: true }));

class Refusal extends Error {}

const poolOf = (options: Partial<PoolOptions> = {}) =>
  new BackgroundPool<any>(script, { size: 1, limitMs: 60_000, errors: [Refusal], ...options });

describe('a background pool', () => {
  const pool = poolOf();
  const pid = () => pool.run('pid', null);

  it('works in another process, at a lower priority', async () => {
    expect(await pid()).not.toBe(process.pid);
    expect(await pool.run('priority', null)).toBe(Math.max(10, getPriority()));
  });

  it('starts no more processes than its size', async () => {
    const two = poolOf({ size: 2 });
    const pids = await Promise.all(Array.from({ length: 6 }, () => two.run('pid', null)));
    expect(new Set(pids).size).toBe(2);
  });

  it('passes buffers both ways, and answers callbacks', async () => {
    const callbacks = { load: (name: string) => Buffer.from(name) };
    expect(String(await pool.run('join', Buffer.from('the '), { callbacks }))).toBe('the rest');
  });

  it('gives an expected error its class and fields, and keeps the process', async () => {
    const before = await pid();
    const error = await pool.run('refuse', null).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Refusal);
    expect(error).toMatchObject({ message: 'No', code: 'too_large' });
    expect(await pid()).toBe(before);
  });

  it.each([
    ['slip', 'Oops'],
    ['crash', 'ended with 3. Out of memory'],
  ])('says why after a %s, and goes on in a new process', async (task, message) => {
    const before = await pid();
    await expect(pool.run(task, null)).rejects.toThrow(message);
    expect(await pid()).not.toBe(before);
  });

  it("rejects with a callback's own error", async () => {
    const away = new Error('The store is away');
    const callbacks = { load: () => Promise.reject(away) };
    await expect(pool.run('join', Buffer.alloc(0), { callbacks })).rejects.toBe(away);
  });

  it('lets an aborted task tidy up', async () => {
    const [cancel, path] = [new AbortController(), join(folder, 'tidied')];
    const callbacks = { begun: () => cancel.abort(new Error('Cancelled')) };
    await expect(pool.run('tidy', path, { signal: cancel.signal, callbacks })).rejects.toThrow('Cancelled');
    expect(readFileSync(path, 'utf8')).toBe('stopped');
  });

  it('ends a task that never would', async () => {
    const running = poolOf({ limitMs: 500 }).run('spin', null, { callbacks: { begun: () => undefined } });
    await expect(running).rejects.toThrow('spin took over 0.5 seconds');
  });
});

describe("a task's clock", () => {
  it('stands still while the task waits for its caller, and then starts afresh', async () => {
    const events: string[] = [];
    await new Promise<void>((resolve) => {
      const clock = new TaskClock(10, () => resolve(void events.push('overdue')));
      void clock.pausedFor(() => sleep(50).then(() => events.push('answered')));
    });
    expect(events).toEqual(['answered', 'overdue']);
  });
});
