import { join } from 'node:path';
import { createDataSource } from '#libs/database';
import { lengthen } from '#test/browser/support/long-room.js';
import type { Client } from '#test/support/client.js';
import { run } from '#test/support/command.js';
import { createDatabase } from '#test/support/databases.js';
import { eventually } from '#test/support/eventually.js';
import {
  AMOUNTS,
  giveToRead,
  hits,
  holdIndex,
  search,
  settled,
  similar,
  startSearchServer,
  texts,
} from '#test/support/searching.js';
import { startServer, type TestServer } from '#test/support/server.js';

// The incidents are fictional. Each test has new people, who see no earlier test's private rooms.

let server: TestServer, hostUrl: string, close: () => Promise<void>;
let lin: Client, chen: Client;

beforeAll(async () => {
  ({ server, hostUrl, close } = await startSearchServer());
});
beforeEach(async () => {
  [lin, chen] = await Promise.all([server.user('林志明'), server.user('陳怡君')]);
});
afterAll(() => close());

describe('the index', () => {
  it('is finished after a kill, with nobody asking, and pages through old and new hits alike', async () => {
    const room = await lin.openRoom({}, [chen]);
    const release = await holdIndex(server, room);
    await lengthen(server, room, [lin, chen], 3000);
    await server.command.stop('SIGKILL');
    await release();
    await server.start();
    await eventually(
      'the backlog',
      async () => (await server.sql('SELECT FROM search_backlog')).length === 0,
    );

    const seqs = async (q: string, limit: number) => (await hits(lin, q, { limit })).map(({ seq }) => seq);
    for (const amount of AMOUNTS) {
      await giveToRead(server, amount, [lin, chen]);
      expect(await seqs('量測', 200)).toEqual(Array.from({ length: 2999 }, (_, index) => 3000 - index));
      expect(await seqs('777 則', 1)).toEqual([2777, 1777, 777]);
    }
  });

  it("serves the room list's filters, which find a room's facts as they are now, indexed or not", async () => {
    const room = await lin.openRoom({ title: 'Étuve 跳電', equipment: 'WB-07', lots: ['k7731-02'] });
    const listed = async (...filters: Record<string, string>[]) => {
      const pages = filters.map((filter) => lin.all(`/api/rooms?${new URLSearchParams(filter)}`));
      return (await Promise.all(pages)).map(({ length }) => length);
    };
    await settled(lin);
    expect(await listed({ q: 'wb07' }, { q: 'ÉTUVE 跳' }, { q: 'K-7731', lot: 'K7731-02' })).toEqual([
      1, 1, 1,
    ]);
    expect(await listed({ q: 'w.07' }, { q: '(' }, { q: '跳電 Étuve' }, { lot: 'K7731' })).toEqual([
      0, 0, 0, 0,
    ]);

    const release = await holdIndex(server, room);
    await lin.ok('PATCH', room.path, { equipment: 'DB03', lots: ['Z1'] });
    const meanwhile = await listed({ q: 'db-03' }, { lot: 'z1' }, { q: 'WB-07' }, { lot: 'K7731-02' });
    await release();
    expect(meanwhile).toEqual([1, 1, 0, 0]);
  });

  it('keeps up with the other rooms while one cannot be indexed, and with that one afterwards', async () => {
    const rooms = [await lin.openRoom(), await lin.openRoom()];
    await server.sql("ALTER TABLE search_entries ADD CONSTRAINT refuses CHECK (folded <> '油封甲')");
    await lin.say(rooms[0], '油封甲');
    await lin.say(rooms[1], '油封乙');
    const meanwhile = await search(lin, '油封');
    await server.sql('ALTER TABLE search_entries DROP CONSTRAINT refuses');

    expect(meanwhile).toMatchObject({ items: [{ snippet: '油封乙' }], indexing: true });
    expect(await texts(lin, '油封')).toEqual(['油封乙', '油封甲']);
  });

  it('finishes rooms whose long messages do not fit one step together', async () => {
    for (const room of [await lin.openRoom(), await lin.openRoom(), await lin.openRoom()]) {
      for (let turn = 0; turn < 6; turn++) await lin.say(room, `${'長'.repeat(3900)}結尾`);
    }
    await settled(lin);
    expect(await hits(lin, '結尾')).toHaveLength(18);
  });

  it('gives the same answers after an upgrade from the release that brought it', async () => {
    const earlier = await lin.openRoom({ title: '冷卻水流量不足', equipment: 'CH-12', lots: ['M4410'] });
    await lin.say(earlier, 'CH-12 的濾網堵塞，流量只剩一半');
    const room = await lin.openRoom({ title: '冷卻水流量偏低' });
    const answers = async () => [
      await hits(lin, '流量'),
      await hits(lin, 'ch12'),
      await similar(lin, room),
      await lin.all('/api/rooms?q=ch12'),
      await lin.all('/api/rooms?lot=m4410'),
    ];
    const before = await answers();
    expect(before.map(({ length }) => length)).toEqual([3, 2, 1, 1, 1]);

    await server.command.stop();
    const dataSource = await createDataSource(server.databaseUrl).initialize();
    const released = dataSource.migrations.findIndex(({ constructor }) =>
      constructor.name.startsWith('Webhooks'),
    );
    for (let last = dataSource.migrations.length - 1; last > released; last--)
      await dataSource.undoLastMigration();
    await dataSource.destroy();
    const latest = () => server.sql('SELECT name FROM migrations ORDER BY timestamp DESC LIMIT 1');
    expect(await latest()).toEqual([{ name: 'Webhooks1797867000000' }]);
    await server.start();
    expect(await answers()).toEqual(before);
  });

  it('is made again for a restored backup, which holds none', async () => {
    const room = await lin.openRoom();
    await lin.say(room, '真空幫浦異音');
    expect(await hits(lin, '幫浦')).toHaveLength(1);
    const file = join(server.folder, 'plant.tar');
    const target = {
      DATABASE_URL: await createDatabase(hostUrl),
      DATA_DIR: join(server.folder, 'new'),
    };
    await run(['backup', file], server.folder, { DATABASE_URL: server.databaseUrl });
    expect(await run(['restore', file], server.folder, target)).toMatchObject({ code: 0 });

    const restored = await startServer(target);
    try {
      expect(await texts(await restored.signIn(lin.userId), '帮浦')).toEqual(['真空幫浦異音']);
    } finally {
      await restored.close();
    }
  });
});
