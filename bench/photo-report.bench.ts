import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { openRoomWith } from '#test/support/dify/index.js';
import { startServer, type TestServer } from '#test/support/server.js';
import { percentile, printFigure, printRatio } from './support/figures.js';
import { longChat } from './support/long-chat.js';
import { phonePhoto } from './support/photos.js';
import { timedReport } from './support/timed-report.js';

const ROUNDS = 5;
const PHOTOS = 20;
const MESSAGES = 200;
const MB = 2 ** 20;

let server: TestServer;
const plainDocx = fork(new URL('support/plain-docx.js', import.meta.url), {
  execArgv: [],
  serialization: 'advanced',
});

beforeAll(async () => {
  server = await startServer({ RATE_LIMIT_PER_MINUTE: '0' });
});

afterAll(async () => {
  plainDocx.kill();
  await server.close();
});

async function widthsOfPictures(docx: Buffer) {
  const pictures = unzipSync(new Uint8Array(docx), { filter: ({ name }) => name.startsWith('word/media/') });
  return Promise.all(Object.values(pictures).map(async (bytes) => (await sharp(bytes).metadata()).width));
}

// `KEEP` names a file in which to leave the report, to be looked at.
it('a report of 200 messages and twenty 12-megapixel photos, against docx embedding the originals', async () => {
  const chat = longChat(MESSAGES);
  const room = await openRoomWith(server, server.admin, chat);
  const photos = await Promise.all(Array.from({ length: PHOTOS }, (_, index) => phonePhoto(index + 1)));
  const uploads: number[] = [];
  for (const [index, photo] of photos.entries()) {
    const started = performance.now();
    await server.admin.upload(room, `IMG_${index}.jpg`, photo, { caption: `第 ${index + 1} 個量測點` });
    uploads.push(performance.now() - started);
  }

  const ours: Awaited<ReturnType<typeof timedReport>>[] = [];
  const plain: { ms: number; bytes: number }[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    ours.push(await timedReport(server, room, { writer: 'extractive' }));
    plainDocx.send({ lines: chat.map(([sender, text]) => `${sender}: ${text}`), photos });
    plain.push((await once(plainDocx, 'message'))[0]);
  }

  const { docx } = ours.at(-1)!;
  const widths = await widthsOfPictures(docx);
  expect(widths).toHaveLength(PHOTOS);
  if (process.env.KEEP) writeFileSync(process.env.KEEP, docx);

  const later = (runs: { ms: number }[]) =>
    percentile(
      runs.slice(1).map(({ ms }) => ms),
      50,
    );
  const times = (measured: number, baseline: number) => ({ measured, baseline, unit: 'ms' });
  printRatio('docx against request to Word file, median', times(later(plain), later(ours)), { atLeast: 5 });
  printRatio('The same, the first time after a start', times(plain[0]!.ms, ours[0]!.ms));
  const sizes = { measured: plain[0]!.bytes / MB, baseline: docx.length / MB, unit: 'MB' };
  printRatio("docx's file against the report's", sizes, { atLeast: 7 });
  printFigure('A photo 15 cm wide', Math.min(...widths) / (15 / 2.54), 'dpi');
  printFigure('Paid beforehand, to upload and scale one photo, median', percentile(uploads, 50), 'ms');
});
