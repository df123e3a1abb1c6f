import { setTimeout as sleep } from 'node:timers/promises';
import { importForm, longChat } from '#test/support/imports.js';
import { watchMemory } from '#test/support/process-memory.js';
import { startServer, type TestServer } from '#test/support/server.js';

const ROUNDS = 3;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;

/** The longest that the server kept another caller waiting while `work` ran. */
async function longestWait(server: TestServer, work: Promise<unknown>) {
  const finished = work.then(() => true);
  let longest = 0;
  do {
    const asked = performance.now();
    await server.anonymous.ok('GET', '/health/live');
    longest = Math.max(longest, performance.now() - asked);
  } while (!(await Promise.race([finished, sleep(10, false)])));
  return longest;
}

/** On a new server each time: memory that an earlier import left resident would hide this one's. */
async function importOnce(file: Buffer, count: number) {
  const server = await startServer();
  try {
    await server.admin.ok('POST', '/api/rooms/import', importForm(longChat(10)));
    const memory = watchMemory(server);
    const started = performance.now();
    const answer = server.admin.ok('POST', '/api/rooms/import', importForm(file));
    const waitMs = await longestWait(server, answer);
    const figures = { ms: performance.now() - started, growthMb: memory.growthMb(), waitMs };
    expect((await answer).message_count).toBe(count);
    return figures;
  } finally {
    await server.close();
  }
}

async function measure(count: number) {
  const file = Buffer.from(longChat(count));
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await importOnce(file, count));
  const [ms, growthMb, waitMs] = ['ms', 'growthMb', 'waitMs'].map((key) =>
    median(rounds.map((one) => one[key])),
  );
  const fileMb = file.length / 2 ** 20;
  process.stdout.write(
    `${count} messages, ${fileMb.toFixed(1)} MB: ${ms.toFixed(0)} ms, grew ${growthMb.toFixed(0)} MB, ` +
      `others waited at most ${waitMs.toFixed(0)} ms\n`,
  );
  return { fileMb, ms, growthMb };
}

it("an import's time and memory grow no faster than the file, from 10,000 to 100,000 messages", async () => {
  const [small, large] = [await measure(10_000), await measure(100_000)];
  const [file, time, memory] = ['fileMb', 'ms', 'growthMb'].map((key) => large[key] / small[key]);
  process.stdout.write(`file ${file.toFixed(1)}x, time ${time.toFixed(1)}x, memory ${memory.toFixed(1)}x\n`);
  expect(time).toBeLessThanOrEqual(file);
  expect(memory).toBeLessThanOrEqual(file);
});
