import decodeHeic from 'heic-decode';
import { greyTiff, heic, rowsOf } from '#test/support/images/index.js';
import { METRICS_TOKEN, scrape } from '#test/support/metrics.js';
import { startServer } from '#test/support/server.js';

const PHOTOS = 8;
const photo = heic({ columns: 8, rows: 6, quarterTurns: 3 });
const deepGrey = greyTiff([rowsOf(1000, 1000, (x, y) => (x * y) % 4096)]);

async function msOf(work: () => Promise<unknown>) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

it("the server's event loop goes on while 12-megapixel HEICs are decoded", async () => {
  const server = await startServer({ METRICS_TOKEN });
  try {
    const room = await server.admin.openRoom();
    const upload = async (content: Buffer) =>
      expect((await server.admin.upload(room, 'photo', content)).body.file_type).toBe('image');
    const uploadAll = (content: Buffer) => Promise.all(Array.from({ length: PHOTOS }, () => upload(content)));
    // Each scrape gives the longest delay since the one before.
    const longestDelayMs = async () => (await scrape(server)).nodejs_eventloop_lag_max_seconds! * 1000;

    const blocking = await msOf(() => decodeHeic({ buffer: photo }));
    await upload(deepGrey);
    await longestDelayMs();
    const whole = await msOf(() => uploadAll(photo));
    const withHeic = await longestDelayMs();
    await uploadAll(deepGrey);
    const withGrey = await longestDelayMs();

    process.stdout.write(
      `One HEIC decoded on the main thread: ${Math.round(blocking)} ms. ${PHOTOS} uploaded at once: ${Math.round(whole)} ms.\n` +
        `Longest event-loop delay: ${Math.round(withHeic)} ms, ${(withHeic / blocking).toFixed(2)} of one decoding; ` +
        `with 12-bit grey, ${Math.round(withGrey)} ms.\n`,
    );
    expect(withHeic / blocking).toBeLessThan(0.25);
  } finally {
    await server.close();
  }
});
