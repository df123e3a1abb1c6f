import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { eventually } from '#test/support/eventually.js';
import { METRICS_TOKEN } from '#test/support/metrics.js';
import { watchMemory } from '#test/support/process-memory.js';
import { startServer } from '#test/support/server.js';
import { NO_REFUSALS } from './support/chat-servers.js';
import { longestDelayMs } from './support/event-loop.js';
import { msOf, printFigure } from './support/figures.js';
import { Listener } from './support/listener.js';
import { enrol, seatsFor } from './support/seats.js';

const [PEOPLE, ROOMS] = [5000, 500];
const MEMORY = { atMost: 512 };

it('5,000 sockets in one process, and then all of them reconnecting at once', async () => {
  const server = await startServer({ ...NO_REFUSALS, METRICS_TOKEN });
  const seats = seatsFor({ people: PEOPLE, rooms: ROOMS });
  const listeners = seats.map((seat) => new Listener(server.url, seat));
  const rooms = seats.slice(0, ROOMS).map(({ roomId }) => ({ path: `/api/rooms/${roomId}` }));
  const sayEverywhere = (text: string) => pLimit(10).map(rooms, (room) => server.admin.say(room, text));
  try {
    await enrol(server, seats);
    const memory = watchMemory(server);
    const peakMb = () => memory.beforeMb + memory.growthMb();

    await pLimit(50).map(listeners, (listener) => listener.connect());
    await sayEverywhere('大家都在線上');
    await longestDelayMs(server);
    // Long enough for every periodic check of the sockets to have run.
    await sleep(12_000);
    printFigure('Peak memory with 5,000 connected', peakMb(), 'MB', MEMORY);
    printFigure('Longest event-loop delay', await longestDelayMs(server), 'ms');

    await Promise.all(listeners.map((listener) => listener.drop()));
    await sayEverywhere('斷線時說的');
    const [ms] = await Promise.all([
      msOf(() => Promise.all(listeners.map((listener) => listener.connect()))),
      sayEverywhere('重新連線時說的'),
    ]);
    printFigure('All back and caught up after', ms / 1000, 's');
    printFigure('Peak memory, reconnecting included', peakMb(), 'MB', MEMORY);

    await eventually('everyone to have everything', () =>
      listeners.every(({ messages }) => messages.size === 3),
    );
    const stored = await server.sql(
      'SELECT room_id, array_agg(message_id::text ORDER BY seq) AS ids FROM messages GROUP BY room_id',
    );
    const idsIn = new Map(stored.map(({ room_id, ids }) => [room_id, ids]));
    expect(listeners.map(({ messages }) => [1, 2, 3].map((seq) => messages.get(seq)))).toEqual(
      seats.map(({ roomId }) => idsIn.get(roomId)),
    );
  } finally {
    await server.close();
  }
});
