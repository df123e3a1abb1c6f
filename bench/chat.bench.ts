import { startServer, type TestServer } from '#test/support/server.js';
import { expectStored, NO_REFUSALS, startBareServer } from './support/chat-servers.js';
import { Crowd } from './support/crowd.js';
import { msOf, percentile, printRatio } from './support/figures.js';
import { untilSearchable } from './support/searchable.js';
import { enrol, seatsFor } from './support/seats.js';

const FLOOD_SECONDS = 4;

let server: TestServer;
let bareServer: Awaited<ReturnType<typeof startBareServer>>;
let crowds: { ours: Crowd; bare: Crowd };

beforeAll(async () => {
  [server, bareServer] = await Promise.all([startServer(NO_REFUSALS), startBareServer()]);
  const seats = seatsFor({ people: 200, rooms: 20 });
  await enrol(server, seats);
  crowds = {
    ours: await Crowd.gather([server.url], seats),
    bare: await Crowd.gather([bareServer.url], seats),
  };
  await inTurns(1, (crowd) => crowd.flood(2));
});

afterAll(async () => {
  await Promise.all([crowds.ours.leave(), crowds.bare.leave()]);
  await Promise.all([server.close(), bareServer.close()]);
});

/** The servers take turns, so that a slow minute of the machine's falls on both. */
async function inTurns<Result>(rounds: number, work: (crowd: Crowd) => Promise<Result>) {
  const results = { ours: [] as Result[], bare: [] as Result[], indexingMs: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    results.bare.push(await work(crowds.bare));
    results.ours.push(await work(crowds.ours));
    results.indexingMs.push(await msOf(() => untilSearchable(server)));
  }
  await expectStored(server, crowds.ours.acknowledged);
  await expectStored(bareServer, crowds.bare.acknowledged);
  return results;
}

it('send-to-receive time at 100 messages a second, against a bare socket.io server', async () => {
  const { ours, bare } = await inTurns(3, (crowd) => crowd.chat({ perSecond: 100, seconds: 10 }));
  const at = (rank: number) => ({
    measured: percentile(ours.flat(), rank),
    baseline: percentile(bare.flat(), rank),
    unit: 'ms',
  });
  printRatio('Send to receive, median', at(50));
  printRatio('Send to receive, p99', at(99), { atMost: 2 });
});

it('200 sockets in 20 rooms sending as fast as they can, against a bare socket.io server', async () => {
  const { ours, bare, indexingMs } = await inTurns(5, (crowd) => crowd.flood(FLOOD_SECONDS));
  const against = (rates: number[]) => ({
    measured: percentile(rates, 50),
    baseline: percentile(bare, 50),
    unit: 'a second',
  });
  printRatio('Messages', against(ours), { atLeast: 0.8 });
  const indexed = ours.map((rate, round) => rate / (1 + indexingMs[round]! / 1000 / FLOOD_SECONDS));
  printRatio('Messages, counting the time until all are searchable', against(indexed));
});
