import { startServer, type TestServer } from '#test/support/server.js';
import { expectStored, NO_REFUSALS, startBareServer } from './support/chat-servers.js';
import { Crowd } from './support/crowd.js';
import { percentile, printRatio } from './support/figures.js';
import { enrol, seatsFor } from './support/seats.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);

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

async function inTurns<Result>(rounds: number, work: (crowd: Crowd) => Promise<Result>) {
  const results = { ours: [] as Result[], bare: [] as Result[] };
  for (let round = 0; round < rounds; round++) {
    results.bare.push(await work(crowds.bare));
    results.ours.push(await work(crowds.ours));
  }
  await expectStored(server, crowds.ours.acknowledged);
  await expectStored(bareServer, crowds.bare.acknowledged);
  return results;
}

it('send-to-receive time at 100 messages a second, against a bare socket.io server', async () => {
  const { ours, bare } = await inTurns(ROUNDS, (crowd) => crowd.chat({ perSecond: 100, seconds: 8 }));
  const at = (rank: number) => ({
    measured: percentile(ours.flat(), rank),
    baseline: percentile(bare.flat(), rank),
    unit: 'ms',
  });
  printRatio('Send to receive, median', at(50));
  printRatio('Send to receive, p99', at(99), { atMost: 2 });
});

it('200 sockets in 20 rooms sending as fast as they can, against a bare socket.io server', async () => {
  const { ours, bare } = await inTurns(ROUNDS, (crowd) => crowd.flood(4));
  printRatio(
    'Messages a second',
    { measured: percentile(ours, 50), baseline: percentile(bare, 50), unit: 'a second' },
    { atLeast: 0.8 },
  );
});
