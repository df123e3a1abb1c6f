import { setTimeout as sleep } from 'node:timers/promises';
import { importForm, longChat } from '#test/support/imports.js';
import { watchMemory } from '#test/support/process-memory.js';
import { startServer, type TestServer } from '#test/support/server.js';
import { msOf, percentile, print, printFigure, printRatio } from './support/figures.js';

const ROUNDS = 3;

/** The longest that the server kept another caller waiting while `work` ran. */
async function longestWait(server: TestServer, work: Promise<unknown>) {
  const finished = work.then(() => true);
  let longest = 0;
  do {
    longest = Math.max(
      longest,
      await msOf(() => fetch(`${server.url}/health/live`).then((answer) => answer.text())),
    );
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
    percentile(
      rounds.map((one) => one[key]),
      50,
    ),
  );
  return { fileMb: file.length / 2 ** 20, ms, growthMb, waitMs };
}

it('prints how an import grows from 10,000 messages to 100,000, and how long it keeps others waiting', async () => {
  const [small, large] = [await measure(10_000), await measure(100_000)];
  const both = (key: string, unit: string) => ({ measured: large[key], baseline: small[key], unit });
  const asTheFile = { atMost: large.fileMb / small.fileMb };
  print('An import of 100,000 messages against one of 10,000');
  printRatio('  The file', both('fileMb', 'MB'));
  printRatio('  Time', both('ms', 'ms'), asTheFile);
  printRatio('  Growth of memory', both('growthMb', 'MB'), asTheFile);
  printFigure("  Another request's longest wait during the larger", large.waitMs, 'ms', { atMost: 100 });
});
