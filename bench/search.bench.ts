import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '#test/support/client.js';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { startServer, type TestServer } from '#test/support/server.js';

const SMALL = Number(process.env.BENCH_ROOMS ?? 100);
const MESSAGES_PER_ROOM = 100;
const SAMPLES = 40;

/** Each room retells one of the fictional incidents, about a machine and a LOT of its own. */
const STORIES = Object.values(INCIDENTS).map(({ snapshot }) => ({
  title: snapshot.room.title,
  lines: snapshot.messages.filter(({ event }) => !event).map(({ content }) => content),
}));

/** Adds rooms, and waits for the index. The reader is in every second room, and in each story's first. */
async function addRooms(server: TestServer, reader: Client, count: number) {
  await server.sql(
    `WITH story AS MATERIALIZED (
       SELECT n - 1 AS number, value ->> 'title' AS title, ARRAY(SELECT jsonb_array_elements_text(value -> 'lines')) AS lines
       FROM jsonb_array_elements($1) WITH ORDINALITY AS given (value, n)
     ), plan AS MATERIALIZED (
       SELECT gen_random_uuid() AS room_id, n, title, lines, timestamptz '2020-01-01' + n * interval '3 hours' AS at
       FROM generate_series(1, $2::int) n JOIN story ON number = n % ${STORIES.length}
     ), room AS (
       INSERT INTO rooms (room_id, incident_no, title, incident_type, severity, status, equipment, lots, visibility,
         created_by, created_at, last_activity_at, last_seq, revision)
       SELECT room_id, 'INC-' || n, title, 'other', 'low', 'resolved', 'EQ-' || n % 97, ARRAY['L' || 100000 + n], 'private',
         $3, at, at, ${MESSAGES_PER_ROOM}, ${MESSAGES_PER_ROOM} FROM plan
     ), member AS (
       INSERT INTO room_members SELECT room_id, $3, 'owner', 0, at FROM plan WHERE n % 2 = 0 OR n <= ${STORIES.length}
     )
     INSERT INTO messages (message_id, room_id, seq, revision, sender_id, message_type, content, mentions, pinned, created_at)
     SELECT gen_random_uuid(), room_id, seq, seq, $3, 'text',
       CASE WHEN seq = 50 THEN 'L' || 100000 + n || CASE WHEN n = 2 THEN ' 鎢絲' ELSE '' END
         ELSE lines[1 + (seq - 1) % cardinality(lines)] END,
       '{}', false, at + seq * interval '1 minute'
     FROM plan, generate_series(1, ${MESSAGES_PER_ROOM}) seq`,
    [JSON.stringify(STORIES), count, reader.userId],
  );
  const started = performance.now();
  while ((await server.sql('SELECT FROM search_backlog LIMIT 1')).length > 0) {
    await sleep(500);
  }
  const perSecond = (count * MESSAGES_PER_ROOM * 1000) / (performance.now() - started);
  // As autovacuum would within a minute or so.
  await server.sql('VACUUM ANALYZE');
  return perSecond;
}

it('prints how search and similar incidents slow down with ten times the rooms and messages', async () => {
  const servers = await Promise.all([startServer(), startServer()]);
  try {
    const plants: { reader: Client; paths: Record<string, string> }[] = [];
    for (const [index, server] of servers.entries()) {
      const [reader, rooms] = [await server.user('讀者'), SMALL * 10 ** index];
      const perSecond = await addRooms(server, reader, rooms);
      const [{ share }] = await server.sql(
        `SELECT (pg_total_relation_size('search_entries') + pg_total_relation_size('search_rooms'))::float
           / pg_total_relation_size('messages') AS share`,
      );
      process.stdout.write(
        `${rooms} rooms: ${Math.round(perSecond)} messages indexed a second, in ${share.toFixed(1)}x their space\n`,
      );
      const room = await reader.openRoom({ title: '打線機銲點不黏', equipment: 'EQ-7' });
      const search = (q: string) => `/api/search?${new URLSearchParams({ q, limit: '20' })}`;
      const paths = {
        'A rare word': search('鎢絲'),
        'An occasional word': search('瓷嘴'),
        'A common word': search('確認'),
        'One character': search('機'),
        'Part of a LOT': search('100042'),
        'An English word': search('bearing'),
        'Similar incidents': `${room.path}/similar`,
      };
      plants.push({ reader, paths });
    }

    for (const name of Object.keys(plants[0]!.paths)) {
      const times: number[][] = [[], []];
      // In turns, so that both sizes meet the same load on the machine.
      for (let sample = 0; sample < SAMPLES * 2; sample++) {
        const { reader, paths } = plants[sample % 2]!;
        const started = performance.now();
        const { items } = await reader.ok('GET', paths[name]!);
        times[sample % 2]!.push(performance.now() - started);
        expect([name, items.length > 0]).toEqual([name, true]);
      }
      const figures = Object.entries({ median: 0.5, p95: 0.95 }).map(([label, share]) => {
        const [small, large] = times.map(
          (all) => all.toSorted((a, b) => a - b)[Math.floor(SAMPLES * share)]!,
        );
        return `${label} ${small!.toFixed(1)} → ${large!.toFixed(1)} ms, ${(large! / small!).toFixed(1)}x`;
      });
      process.stdout.write(`${name}: ${figures.join('; ')}\n`);
    }
  } finally {
    await Promise.all(servers.map((server) => server.close()));
  }
}, 3_600_000);
