import { startInstallation } from '#test/support/installation.js';
import { systemProgram } from '#test/support/system-programs.js';
import { expectStored, NO_REFUSALS } from './support/chat-servers.js';
import { Crowd } from './support/crowd.js';
import { percentile, printRatio } from './support/figures.js';
import { untilSearchable } from './support/searchable.js';
import { enrol, seatsFor } from './support/seats.js';

const redis = systemProgram('redis-server');

(redis ? it : it.skip)('messages a second with two API processes on Redis, against one', async () => {
  const installation = await startInstallation(redis!, { settings: NO_REFUSALS });
  try {
    const first = installation.apis[0]!;
    const seats = seatsFor({ people: 200, rooms: 20 });
    await enrol(first, seats);

    let acknowledged = 0;
    const rate = async () => {
      const crowd = await Crowd.gather(
        installation.apis.map(({ url }) => url),
        seats,
      );
      const rates = [];
      for (let round = 0; round < 4; round++) {
        rates.push(await crowd.flood(4));
        await untilSearchable(first);
      }
      await crowd.leave();
      await expectStored(first, (acknowledged += crowd.acknowledged));
      // The first round warms up.
      return percentile(rates.slice(1), 50);
    };
    const baseline = await rate();
    await installation.addApi();
    printRatio('Messages, two processes against one', { measured: await rate(), baseline, unit: 'a second' });
  } finally {
    await installation.close();
  }
});
