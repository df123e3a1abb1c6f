/// <reference lib="dom" />
import type { Locator } from 'playwright-core';
import { expectInView } from '#test/browser/support/expectations.js';
import { longRoom } from '#test/browser/support/long-room.js';
import { describeInBrowser } from '#test/browser/support/plant.js';
import { percentile, printFigure, printRatio } from './support/figures.js';

const MESSAGES = 10_000;

/** Scrolls on every frame, for so many frames or until the first message, and times the frames. */
function scroll(log: Locator, pixelsPerFrame: number, frames: number) {
  return log.evaluate(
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
}

describeInBrowser('scrolling', (plant) => {
  it(`times the frames in a room of ${MESSAGES} messages`, async () => {
    const [amy, ben] = [await plant.server.user('艾美'), await plant.server.user('阿本')];
    const visitor = await plant.inRoom(amy, await longRoom(plant.server, [amy, ben], MESSAGES));
    await expectInView(visitor.messageAt(MESSAGES));
    const atRest = percentile((await scroll(visitor.log, 0, 120)).times, 50);
    const report = (title: string, { times, mostRows }: Awaited<ReturnType<typeof scroll>>) => {
      for (const rank of [50, 95, 99]) {
        printRatio(`${title}, p${rank} of a frame against one at rest`, {
          measured: percentile(times, rank),
          baseline: atRest,
          unit: 'ms',
        });
      }
      printFigure(`${title}, most drawn at once`, mostRows, 'rows');
    };

    report('Back through history, 50 px a frame', await scroll(visitor.log, -50, 600));
    report('To the first message, 2000 px a frame', await scroll(visitor.log, -2000, 5000));
    expect(await visitor.messageAt(1).count()).toBe(1);
    await visitor.log.evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
    await visitor.messageAt(1).waitFor({ state: 'detached' });
    report('With all of it loaded, 50 px a frame', await scroll(visitor.log, 50, 600));
  }, 300_000);
});
