/// <reference lib="dom" />
import type { Locator } from 'playwright-core';
import { expectInView } from '#test/browser/support/expectations.js';
import { longRoom } from '#test/browser/support/long-room.js';
import { describeInBrowser } from '#test/browser/support/plant.js';

const MESSAGES = 10_000;

/** Scrolls on every frame, for so many frames or until the first message, and times the frames. */
async function scroll(log: Locator, pixelsPerFrame: number, frames: number) {
  const { times, mostRows } = await log.evaluate(
    async (list, { pixelsPerFrame, frames }) => {
      const stamps: number[] = [];
      let mostRows = 0;
      while (stamps.length <= frames && !list.querySelector('[data-seq="1"]')) {
        stamps.push(await new Promise(requestAnimationFrame));
        list.scrollBy(0, pixelsPerFrame);
        mostRows = Math.max(mostRows, list.querySelectorAll('[data-seq]').length);
      }
      return { times: stamps.slice(1).map((stamp, index) => stamp - stamps[index]!), mostRows };
    },
    { pixelsPerFrame, frames },
  );
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.floor(sorted.length * share)]!;
  return { median: at(0.5), p95: at(0.95), p99: at(0.99), mostRows };
}

describeInBrowser('scrolling', (plant) => {
  it(`times the frames in a room of ${MESSAGES} messages`, async () => {
    const [amy, ben] = [await plant.server.user('艾美'), await plant.server.user('阿本')];
    const visitor = await plant.inRoom(amy, await longRoom(plant.server, [amy, ben], MESSAGES));
    await expectInView(visitor.messageAt(MESSAGES));
    const atRest = (await scroll(visitor.log, 0, 120)).median;
    const report = (title: string, { mostRows, ...times }: Awaited<ReturnType<typeof scroll>>) => {
      const ratios = Object.entries(times).map(([name, time]) => `${name} ${(time / atRest).toFixed(1)}x`);
      process.stdout.write(
        `${title}: ${ratios.join(', ')} of ${atRest.toFixed(1)} ms; at most ${mostRows} rows\n`,
      );
    };

    report('Back through history, 50 px a frame', await scroll(visitor.log, -50, 600));
    report('To the first message, 2000 px a frame', await scroll(visitor.log, -2000, 5000));
    await visitor.log.evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
    await visitor.messageAt(1).waitFor({ state: 'detached' });
    report('With all of it loaded, 50 px a frame', await scroll(visitor.log, 50, 600));
  }, 300_000);
});
