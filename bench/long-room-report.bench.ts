import { type DifyStandIn, openRoomWith, startDifyStandIn } from '#test/support/dify/index.js';
import { METRICS_TOKEN } from '#test/support/metrics.js';
import { picture } from '#test/support/pictures.js';
import { startServer, type TestServer } from '#test/support/server.js';
import { longestDelayMs } from './support/event-loop.js';
import { percentile, printFigure, printRatio } from './support/figures.js';
import { longChat } from './support/long-chat.js';
import { timedReport } from './support/timed-report.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);

let dify: DifyStandIn;
let server: TestServer;

beforeAll(async () => {
  dify = await startDifyStandIn();
  server = await startServer({
    DIFY_BASE_URL: dify.baseUrl,
    DIFY_API_KEY: dify.apiKey,
    RATE_LIMIT_PER_MINUTE: '0',
    METRICS_TOKEN,
  });
});

afterAll(async () => {
  await server.close();
  await dify.close();
});

/** A new room each time, so that no digest is saved. Its photo makes the document read the whole chat too. */
async function reportOn(messages: number, writer: string) {
  const room = await openRoomWith(server, server.admin, longChat(messages - 1));
  await server.admin.upload(room, 'photo.jpg', await picture().jpeg().toBuffer());
  await longestDelayMs(server);
  const { ms, report } = await timedReport(server, room, { writer });
  expect(report.coverage).toMatchObject({ total: messages, sampled: 0 });
  return { ms, delayMs: await longestDelayMs(server) };
}

// The stand-in for Dify answers at once, which leaves the model's time aside.
it.each(['extractive', 'dify'])(
  'a report on 20,000 messages against 2,000, by the %s writer',
  async (writer) => {
    await reportOn(2000, writer);
    const short = [];
    const long = [];
    for (let round = 0; round < ROUNDS; round++) {
      short.push(await reportOn(2000, writer));
      long.push(await reportOn(20_000, writer));
    }

    const median = (runs: { ms: number }[]) =>
      percentile(
        runs.map(({ ms }) => ms),
        50,
      );
    const times = { measured: median(long), baseline: median(short), unit: 'ms' };
    printRatio(`20,000 messages against 2,000, ${writer} writer`, times, { atMost: 12 });
    printFigure('Longest event-loop delay', Math.max(...long.map(({ delayMs }) => delayMs)), 'ms', {
      atMost: 100,
    });
  },
);
