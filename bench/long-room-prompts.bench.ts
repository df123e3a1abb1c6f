import { readFileSync } from 'node:fs';
import { kindOf, longRoom, openRoomWith, startDifyStandIn } from '#test/support/dify/index.js';
import { startServer } from '#test/support/server.js';
import type { Line } from '#test/support/snapshots.js';
import { print } from './support/figures.js';

/** `TRANSCRIPT` names a file with one `{"time", "speaker", "text"}` a line, to use in place of the made-up room. */
function roomLines(): Line[] {
  if (!process.env.TRANSCRIPT) return longRoom(5000);
  return readFileSync(process.env.TRANSCRIPT, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ time, speaker, text }) => [speaker, text, { created_at: time }]);
}

it('a long room costs little after its first report', async () => {
  const dify = await startDifyStandIn();
  const server = await startServer({
    DIFY_BASE_URL: dify.baseUrl,
    DIFY_API_KEY: dify.apiKey,
    RATE_LIMIT_PER_MINUTE: '0',
  });
  try {
    const room = await openRoomWith(server, server.admin, roomLines());

    async function measure(name: string, language = 'zh-TW') {
      dify.reset();
      const { coverage, report_id } = await server.admin.report(room, { language });

      const log = await server.admin.ok('GET', `/admin/queues/api/queues/reports/${report_id}/logs`);
      const largest = Math.max(
        ...log
          .join()
          .match(/(?<=about )\d+(?= tokens)/g)
          .map(Number),
      );
      const kinds = dify.queries.map(kindOf);
      const calls = [...new Set(kinds)].map(
        (kind) => `${kinds.filter((one) => one === kind).length} ${kind}`,
      );
      print(`${name}: ${calls.join(', ')}; largest ${largest} tokens; ${JSON.stringify(coverage)}`);
      return { calls: kinds.length, largest };
    }

    const first = await measure('first');
    const later = [await measure('again'), await measure('in English', 'en')];
    for (let count = 0; count < 20; count++) await server.admin.say(room, '收到');
    later.push(await measure('after 20 new messages'));
    await server.sql(`UPDATE messages SET content = '更正：已停機' WHERE room_id = $1 AND seq = 1`, [
      room.room_id,
    ]);
    later.push(await measure('after an edit on day one'));

    expect(first.largest).toBeLessThanOrEqual(24_000);
    expect(Math.max(...later.map(({ calls }) => calls)) / first.calls).toBeLessThan(0.3);
  } finally {
    await server.close();
    await dify.close();
  }
});
