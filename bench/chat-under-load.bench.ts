import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { availableParallelism, constants, setPriority } from 'node:os';
import { heic } from '#test/support/images/index.js';
import { METRICS_TOKEN } from '#test/support/metrics.js';
import { startServer, type TestServer } from '#test/support/server.js';
import { NO_REFUSALS } from './support/chat-servers.js';
import { Crowd } from './support/crowd.js';
import { longestDelayMs } from './support/event-loop.js';
import { percentile, print, printFigure, printRatio } from './support/figures.js';
import { phonePhoto } from './support/photos.js';
import { untilSearchable } from './support/searchable.js';
import { enrol, seatsFor } from './support/seats.js';
import { timedReport } from './support/timed-report.js';

const ROUNDS = 3;
const CHAT = { perSecond: 100, seconds: 10 };
/** Of reports and of uploads each: enough that neither kind ever runs out of work. */
const AT_ONCE = 2;

let server: TestServer;
let crowd: Crowd;

beforeAll(async () => {
  server = await startServer({ ...NO_REFUSALS, METRICS_TOKEN });
  const seats = seatsFor({ people: 200, rooms: 20 });
  await enrol(server, seats);
  crowd = await Crowd.gather([server.url], seats);
});

afterAll(async () => {
  await crowd.leave();
  await server.close();
});

/** 12 megapixels. Its tiles compress to almost nothing, so a box of padding brings it to a phone's 2 MB. */
function phoneHeic() {
  const padding = randomBytes(2_000_000);
  padding.writeUInt32BE(padding.length);
  padding.write('free', 4);
  return Buffer.concat([heic({ columns: 8, rows: 6, quarterTurns: 3 }), padding]);
}

async function roomWithPhotos(photos: Buffer[]) {
  const room = await server.admin.openRoom();
  for (let number = 0; number < 200; number++) {
    await server.admin.say(
      room,
      `第 ${number} 次量測：WB-07 加熱板 ${200 + (number % 50)}°C，LOT A2412-0317 先扣住`,
    );
    if (number % 10 === 0) await server.admin.upload(room, `${number}.jpg`, photos[number % 3]!);
  }
  return room;
}

/** What a busy processor alone costs: loops that do none of the product's work, at the lowest priority there is. */
async function chatBesideBusyLoops() {
  const loops = Array.from({ length: availableParallelism() }, () =>
    spawn(process.execPath, ['-e', 'for (;;);']),
  );
  for (const { pid } of loops) setPriority(pid!, constants.priority.PRIORITY_LOW);
  try {
    return await crowd.chat(CHAT);
  } finally {
    for (const loop of loops) loop.kill();
  }
}

it('send-to-receive time while reports render and HEICs upload, against the same server at rest', async () => {
  const photos = await Promise.all([1, 2, 3].map(phonePhoto));
  const rooms = await Promise.all(Array.from({ length: AT_ONCE }, () => roomWithPhotos(photos)));
  const [album, photo] = [await server.admin.openRoom(), phoneHeic()];
  const done = { reports: 0, uploads: 0 };
  const jobs = rooms.flatMap((room) => [
    async () => {
      expect((await timedReport(server, room, {})).report.status).toBe('completed');
      done.reports++;
    },
    async () => {
      expect((await server.admin.upload(album, 'IMG.HEIC', photo)).body.width).toBeGreaterThan(0);
      done.uploads++;
    },
  ]);
  await Promise.all(jobs.map((job) => job()));
  await crowd.flood(2);

  const waits = { idle: [] as number[], loaded: [] as number[], control: [] as number[] };
  const delays = [];
  done.reports = done.uploads = 0;
  for (let round = 0; round < ROUNDS; round++) {
    await untilSearchable(server);
    waits.idle.push(...(await crowd.chat(CHAT)));
    waits.control.push(...(await chatBesideBusyLoops()));

    await longestDelayMs(server);
    let chatting = true;
    const load = jobs.map(async (job) => {
      while (chatting) await job();
    });
    const [loaded] = await Promise.all([crowd.chat(CHAT).finally(() => (chatting = false)), ...load]);
    waits.loaded.push(...loaded);
    delays.push(await longestDelayMs(server));
  }

  const at = (rank: number, measured = waits.loaded) => ({
    measured: percentile(measured, rank),
    baseline: percentile(waits.idle, rank),
    unit: 'ms',
  });
  print(`Meanwhile: ${done.reports} reports with twenty photos each, and ${done.uploads} HEICs`);
  printRatio('Send to receive under load, median', at(50));
  printRatio('Send to receive under load, p99', at(99), { atMost: 3 });
  printRatio('  Beside busy loops instead, p99', at(99, waits.control));
  printFigure('Longest event-loop delay', Math.max(...delays), 'ms', { atMost: 100 });
});
