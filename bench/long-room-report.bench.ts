import { longRoom, openRoomWith } from '#test/support/dify/long-room.js';
import { startServer } from '#test/support/server.js';

it('prints how long a send waits while the report of a 9,000-message room is made', async () => {
  const server = await startServer({ RATE_LIMIT_PER_MINUTE: '0' });
  try {
    const { admin } = server;
    const [long, other] = [await openRoomWith(server, admin, longRoom(9000)), await admin.openRoom()];
    let slowest = 0;
    const started = performance.now();
    const making = { done: false, report: admin.report(long).finally(() => (making.done = true)) };
    while (!making.done) {
      const sent = performance.now();
      await admin.say(other, '還在嗎');
      slowest = Math.max(slowest, performance.now() - sent);
    }
    const whole = performance.now() - started;
    expect((await making.report).status).toBe('completed');
    process.stdout.write(
      `Report: ${Math.round(whole)} ms. Slowest send: ${Math.round(slowest)} ms, ${(slowest / whole).toFixed(2)} of that.\n`,
    );
  } finally {
    await server.close();
  }
});
