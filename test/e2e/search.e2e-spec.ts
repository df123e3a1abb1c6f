import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { createDataSource } from '#libs/database';
import { lengthen } from '#test/browser/support/long-room.js';
import type { Client } from '#test/support/client.js';
import { run } from '#test/support/command.js';
import { connect, createDatabase } from '#test/support/databases.js';
import { eventually } from '#test/support/eventually.js';
import { startServer, type TestServer } from '#test/support/server.js';

// The incidents are fictional. Each test has new people, who see no earlier test's private rooms.

let host: TestServer, server: TestServer;
let lin: Client, chen: Client;

beforeAll(async () => {
  host = await startServer();
  // No superuser, and a locale that knows no letter beyond ASCII.
  const DATABASE_URL = await createDatabase(
    host.databaseUrl,
    "TEMPLATE template0 LOCALE_PROVIDER libc LOCALE 'C'",
  );
  server = await startServer({ DATABASE_URL, APP_TIME_ZONE: 'Asia/Taipei' });
});
beforeEach(async () => {
  [lin, chen] = await Promise.all([server.user('林志明'), server.user('陳怡君')]);
});
afterAll(async () => {
  await server.close();
  await host.close();
});

const pathOf = (q: string, filters = {}) => `/api/search?${new URLSearchParams({ q, ...filters })}`;
const search = (by: Client, q: string, filters = {}) => by.ok('GET', pathOf(q, filters));
const hits = (by: Client, q: string, filters = {}) => by.all(pathOf(q, filters));
const texts = async (by: Client, q: string, filters = {}) =>
  (await hits(by, q, filters)).map((hit) => hit.snippet);
const marks = ({ snippet, matches }) => matches.map(({ start, end }) => snippet.slice(start, end));
const similar = async (by: Client, room, query = '') =>
  (await by.ok('GET', `${room.path}/similar${query}`)).items;
const resolve = (by: Client, room, resolution_notes?: string) =>
  by.ok('PATCH', room.path, { status: 'resolved', resolution_notes });
const settled = (by: Client) => eventually('the index', async () => !(await search(by, 'x')).indexing);

/** As another process does that is indexing the room. */
async function holdIndex({ room_id }) {
  const client = await connect(server.databaseUrl);
  await client.query("SELECT pg_advisory_lock(hashtext('search'), hashtext($1))", [room_id]);
  return () => client.end();
}

/** The entries of a reader who has little to read are found in another way than those of one who has much. */
const READERS = [
  ['little', () => undefined],
  [
    'much',
    async () => {
      const { room_id } = await lin.openRoom({ title: '長談' }, [chen]);
      await server.sql('UPDATE rooms SET last_seq = 1000000 WHERE room_id = $1', [room_id]);
    },
  ],
] as const;

describe.each(READERS)('search by someone with %s to read', (_, prepare) => {
  beforeEach(prepare);

  it('finds a word or part of a code in any spelling, at once, and marks it as it was written', async () => {
    const room = await lin.openRoom();
    const message = await lin.say(
      room,
      '😀固晶機溫度異常，ＬＯＴ Ａ２３１２－０７ 報 e-4021，良率 95%，ÉTUVE 干燥中',
    );
    expect(await search(lin, '溫度')).toEqual({
      items: [
        {
          kind: 'message',
          room_id: room.room_id,
          room_title: room.title,
          incident_no: room.incident_no,
          message_id: message.message_id,
          seq: message.seq,
          report_id: null,
          sender_id: lin.userId,
          sender_name: '林志明',
          created_at: message.created_at,
          snippet: message.content,
          matches: [{ start: 5, end: 7 }],
          snippet_offset: 0,
          text_length: message.content.length,
        },
      ],
      next_cursor: null,
      indexing: false,
    });
    const spellings = {
      晶: ['晶'],
      固晶机温度: ['固晶機溫度'],
      乾燥: ['干燥'],
      '312-0': ['３１２－０'],
      'Ｅ－４０': ['e-40'],
      E4021: ['e-4021'],
      'A-2312-07': ['Ａ２３１２－０７'],
      étuve: ['ÉTUVE'],
      '%': ['%'],
      '😀': ['😀'],
      '異常　固晶': ['固晶', '異常'],
    };
    for (const [q, expected] of Object.entries(spellings)) {
      expect([q, (await hits(lin, q)).map(marks)]).toEqual([q, [expected]]);
    }
    for (const q of [
      '晶溫',
      '溫度 壓力',
      'A2312-08',
      'A231207',
      'e4.21',
      '(e4',
      'e4\\',
      '_',
      '\\',
      "' OR '1",
      ':limit',
      '$1',
      '\ufe0f',
    ]) {
      expect([q, await hits(lin, q)]).toEqual([q, []]);
    }
  });

  it('does not take scattered pairs for the word', async () => {
    const room = await lin.openRoom();
    await lin.say(room, '加熱之後，熱板變形');
    expect(await search(lin, '加熱板', { limit: 1 })).toMatchObject({ items: [], next_cursor: null });
  });

  it('follows messages, files and facts as they change', async () => {
    const room = await lin.openRoom({ title: '烤箱跳電', lots: ['K7731-02'] });
    const message = await lin.say(room, '疑似保險絲');
    const { body: file } = await lin.upload(room, '配電盤_0312.txt', 'x', { caption: '端子燒黑' });
    expect(await texts(lin, '保險絲')).toEqual(['疑似保險絲']);
    expect(await hits(lin, '燒黑 配电')).toMatchObject([{ kind: 'file', message_id: file.message_id }]);
    expect(await hits(lin, '7731 烤箱')).toMatchObject([{ kind: 'room', seq: null, message_id: null }]);

    await lin.ok('PATCH', `${room.path}/messages/${message.message_id}`, { content: '是接觸器' });
    await lin.ok('DELETE', `${room.path}/messages/${file.message_id}`);
    await lin.ok('PATCH', room.path, { title: '爐子斷電' });
    await resolve(lin, room, '鎖緊螺絲');
    for (const q of ['保險絲', '燒黑', '配電', '烤箱']) expect([q, await hits(lin, q)]).toEqual([q, []]);
    expect(await texts(lin, '接觸器')).toEqual(['是接觸器']);
    expect(await hits(lin, '爐子 螺絲')).toMatchObject([{ kind: 'room', room_title: '爐子斷電' }]);
    expect(await server.sql("SELECT FROM search_entries WHERE folded ~ '保险丝|烧黑'")).toEqual([]);
  });

  it("finds a report by its newest version's text", async () => {
    const room = await lin.openRoom();
    await lin.say(room, '輸送帶卡住，已停機');
    const report = await lin.report(room);
    expect(await hits(lin, '輸送帶', { kind: 'report' })).toMatchObject([{ report_id: report.report_id }]);

    for (const [index, content] of ['軸承磨損', '皮帶鬆脫'].entries()) {
      const edit = { base_version: index + 1, content: { summary: { content, sources: [] } } };
      await lin.ok('POST', `${report.path}/versions`, edit);
      expect((await hits(lin, content)).map(marks)).toEqual([[content]]);
    }
    expect(await hits(lin, '軸承')).toEqual([]);
  });

  it('never shows a deleted word while the index is behind, and says so only to those who see the room', async () => {
    const room = await lin.openRoom();
    const message = await lin.say(room, '誤貼的配方');
    expect(await hits(lin, '配方')).toHaveLength(1);
    const release = await holdIndex(room);
    await lin.ok('DELETE', `${room.path}/messages/${message.message_id}`);
    await lin.say(room, '配方另外寄');
    const answers = [await search(lin, '配方'), await search(chen, '配方')];
    await release();

    expect(answers).toMatchObject([
      { items: [], indexing: true },
      { items: [], indexing: false },
    ]);
    expect(await texts(lin, '配方')).toEqual(['配方另外寄']);
  });

  it('narrows by room, kind, facts, sender and local day', async () => {
    const first = await lin.openRoom({ severity: 'high', incident_type: 'quality_issue' }, [chen]);
    const second = await lin.openRoom({ title: '缺料', severity: 'low' });
    await lin.say(first, '刮傷一');
    await chen.say(first, '刮傷二');
    await lin.say(second, '刮傷三');
    await resolve(lin, second);
    await server.sql(
      `WITH room AS (UPDATE rooms SET last_seq = last_seq + 1, revision = revision + 1 WHERE room_id = $1 RETURNING *)
       INSERT INTO messages (message_id, room_id, seq, revision, imported_as, imported_sender, message_type, content, mentions, pinned, created_at)
       SELECT gen_random_uuid(), room_id, last_seq, revision, 'text', '阿華', 'text', '刮傷四', '{}', false, '2025-03-01 16:00Z' FROM room`,
      [first.room_id],
    );
    const [imported] = await hits(lin, '刮傷四');
    expect(imported.sender_name).toBe('阿華');

    const cases: [object, string][] = [
      [{ limit: 1 }, '三二一四'],
      [{ room_id: second.room_id }, '三'],
      [{ kind: 'file' }, ''],
      [{ status: 'resolved' }, '三'],
      [{ severity: 'high' }, '二一四'],
      [{ incident_type: 'quality_issue', sender: lin.userId.toUpperCase() }, '一'],
      [{ sender: '陈怡' }, '二'],
      [{ sender: '华' }, '四'],
      [{ sender: imported.sender_id }, '四'],
      [{ from: '2025-03-02', to: '2025-03-02' }, '四'],
      [{ to: '2025-03-01' }, ''],
      [{ from: '2025-03-03' }, '三二一'],
    ];
    for (const [filters, expected] of cases) {
      expect([filters, (await texts(lin, '刮傷', filters)).join('').replaceAll('刮傷', '')]).toEqual([
        filters,
        expected,
      ]);
    }
  });

  it('refuses a bad query by its field', async () => {
    const bad = { q: ' ', cursor: 'x', from: '2025-02-30', room_id: '7', kind: 'photo', sender: '\0' };
    for (const [field, value] of Object.entries(bad)) {
      const { status, body } = await lin.get(pathOf('停機', { [field]: value }));
      expect([status, body.details[0].field]).toEqual([400, field]);
    }
  });

  it('misses nothing that is written while it indexes', async () => {
    const room = await lin.openRoom({}, [chen]);
    await Promise.all(
      [lin, chen, lin, chen].map(async (person, writer) => {
        for (let turn = 0; turn < 8; turn++) {
          await person.say(room, `讀值 W${writer}T${turn}`);
          expect(await hits(person, `w${writer}t${turn}`)).toHaveLength(1);
        }
      }),
    );
  });
});

describe('similar incidents', () => {
  const NSOP = { title: '打線機第二銲點不黏', description: '拉力不足，出現 NSOL 警報', equipment: 'WB-07' };

  it('ranks earlier rooms by text, equipment and LOT, and says why', async () => {
    const same = await lin.openRoom({
      title: '第二銲點不黏，打線機停機',
      description: '拉力不足',
      equipment: 'ｗｂ０７',
    });
    const talk = await lin.openRoom({ title: '夜班異常' });
    await lin.say(talk, '打线机第二焊点不黏，一直跳 nsol，拉力不足');
    const lot = await lin.openRoom({ title: '標籤貼錯', lots: ['a2312-07', 'B1'] });
    const machine = await lin.openRoom({ title: 'WB-07 漏油', equipment: 'WB-07' });
    await lin.openRoom({ title: '冰水主機跳脫', equipment: 'CH-01' });
    await resolve(lin, same, '更換瓷嘴');
    const room = await lin.openRoom({ ...NSOP, lots: ['A2312-07'] });
    await lin.openRoom(NSOP);

    const items = await similar(lin, room);
    expect(items.map(({ room_id }) => room_id)).toEqual(
      [same, talk, lot, machine].map(({ room_id }) => room_id),
    );
    expect(items).toMatchObject([
      {
        status: 'resolved',
        reasons: { words: ['第二銲點不黏', '打線機', '拉力不足'], equipment: 'ｗｂ０７', lots: [] },
        resolution: { text: '更換瓷嘴', source: 'notes', report_id: null },
      },
      { reasons: { words: expect.arrayContaining(['NSOL']), equipment: null }, resolution: null },
      { score: 0.4, reasons: { words: [], lots: ['a2312-07'] } },
      { score: 0.3, reasons: { words: [], equipment: 'WB-07' } },
    ]);
    expect(items[0].score).toBeGreaterThan(0.6);
    expect(items[0].score).toBeLessThan(1);
    expect(await similar(lin, room, '?limit=1')).toEqual([items[0]]);
  });

  it('reads what a room with a vague title is about from its first messages, until they are deleted', async () => {
    const earlier = await lin.openRoom(NSOP);
    const room = await lin.openRoom({ title: '異常' });
    expect(await similar(lin, room)).toEqual([]);
    const { message_id } = await lin.say(room, '打線機第二銲點不黏');
    expect(await similar(lin, room)).toMatchObject([{ room_id: earlier.room_id }]);
    await lin.ok('DELETE', `${room.path}/messages/${message_id}`);
    expect(await similar(lin, room)).toEqual([]);
  });

  it('gives the approved fix before the notes, and those before a draft', async () => {
    const earlier = await lin.openRoom(NSOP, [chen]);
    await lin.say(earlier, '已更換瓷嘴');
    const { path, report_id } = await lin.report(earlier);
    const room = await lin.openRoom(NSOP);
    const fix = async () => (await similar(lin, room))[0].resolution;
    const write = (base_version: number, content: string) =>
      lin.ok('POST', `${path}/versions`, {
        base_version,
        content: { final_resolution: { has_resolution: true, content, sources: [2] } },
      });

    await write(1, '已更換瓷嘴');
    expect(await fix()).toEqual({ text: '已更換瓷嘴', source: 'draft_report', report_id });
    await resolve(lin, earlier, '換了就好');
    expect(await fix()).toMatchObject({ text: '換了就好', source: 'notes' });
    await lin.ok('POST', `${path}/submit`, { version: 2, approver_id: chen.userId });
    await chen.ok('POST', `${path}/approve`, { version: 2 });
    await write(2, '尚未核准的說法');
    expect(await fix()).toEqual({ text: '已更換瓷嘴', source: 'approved_report', report_id });
  });

  it('reaches past hundreds of later rooms', async () => {
    const [byText, byTalk, byMachine, byLot] = [
      await lin.openRoom({ title: NSOP.title, description: NSOP.description }),
      await lin.openRoom({ title: '夜班異常' }),
      await lin.openRoom({ title: '漏油', equipment: 'WB07' }),
      await lin.openRoom({ title: '標籤貼錯', lots: ['Z9'] }),
    ];
    await lin.say(byTalk, `${NSOP.title}，${NSOP.description}`);
    await server.sql(
      `WITH room AS (
         INSERT INTO rooms (room_id, incident_no, title, incident_type, severity, status, lots, visibility, created_by, created_at, last_activity_at, last_seq, revision)
         SELECT gen_random_uuid(), 'INC-' || n, '缺料', 'other', 'low', 'active', '{}', 'private', $1, now(), now(), 0, 0
         FROM generate_series(1, 310) n RETURNING room_id
       ) INSERT INTO room_members SELECT room_id, $1, 'owner', 0, now() FROM room`,
      [lin.userId],
    );
    const room = await lin.openRoom({ ...NSOP, lots: ['z9'] });
    await settled(lin);
    expect((await similar(lin, room)).map(({ room_id }) => room_id).sort()).toEqual(
      [byText, byTalk, byMachine, byLot].map(({ room_id }) => room_id).sort(),
    );
  });
});

describe.each(READERS)("other people's rooms, for someone with %s to read", (_, prepare) => {
  beforeEach(prepare);

  const FACTS = { title: '蝕刻槽液位過低', equipment: 'ET-3', lots: ['Q55'] };

  it('change nothing that an outsider sees, not even a score, while they are private', async () => {
    await lin.say(await lin.openRoom({ title: '蝕刻槽漏液' }), '液位過低');
    const secret = await chen.openRoom({ title: '無關' }, [lin]);
    await chen.ok('DELETE', `${secret.path}/members/${lin.userId}`);
    const room = await lin.openRoom(FACTS, [server.admin]);
    const seen = async () => [
      await similar(lin, room),
      await search(lin, '液位', { limit: 2 }),
      await search(lin, '液位', { room_id: secret.room_id }),
      await similar(server.admin, room),
      await search(server.admin, '液位'),
    ];
    const before = await seen();
    expect(before.slice(0, 2)).toMatchObject([
      [{ title: '蝕刻槽漏液' }],
      { items: [{}, {}], next_cursor: null },
    ]);

    await chen.ok('PATCH', secret.path, FACTS);
    await chen.say(secret, '蝕刻槽液位過低，補液閥故障');
    await chen.upload(secret, '液位.txt', 'x');
    await chen.report(secret);
    expect((await hits(chen, '液位')).map(({ kind }) => kind)).toEqual(['report', 'file', 'message', 'room']);
    expect(await seen()).toEqual(before);
    for (const path of [pathOf('液位', { all: true }), `${room.path}/similar?all=true`]) {
      expect((await lin.get(path)).body.code).toBe('admin_only');
    }

    const visits = () => server.admin.all(`/api/audit?room_id=${secret.room_id}&action=room_entered`);
    expect(await visits()).toEqual([]);
    const [newest] = (await search(server.admin, '補液閥', { all: true, kind: 'message' })).items;
    expect(newest.room_id).toBe(secret.room_id);
    expect(await visits()).toHaveLength(1);
    const alike = await similar(server.admin, room, '?all=true');
    expect(alike.map(({ room_id }) => room_id)).toContain(secret.room_id);
    expect(await visits()).toHaveLength(1);
  });

  it("are each entered once in the audit trail by an administrator's searches, unless they are open", async () => {
    const word = randomUUID();
    const rooms = [
      await lin.openRoom({ title: word }),
      await chen.openRoom({ title: word }),
      await lin.openRoom({ title: word }, [server.admin]),
      await lin.openRoom({ title: word, visibility: 'open' }),
    ];
    await lin.say(rooms[0], word);
    await server.admin.ok('GET', rooms[1].path);
    await Promise.all([1, 2, 3].map(() => search(server.admin, word, { all: true })));
    const visits = rooms.map(({ room_id }) =>
      server.admin.all(`/api/audit?room_id=${room_id}&action=room_entered`),
    );
    expect((await Promise.all(visits)).map(({ length }) => length)).toEqual([1, 1, 0, 0]);
  });

  it('show only their facts while they are open, until one joins', async () => {
    const open = await chen.openRoom({ title: '純水導電度偏高', visibility: 'open' });
    const room = await lin.openRoom({ title: '純水導電度偏高', description: '樹脂塔失效' });
    const before = await similar(lin, room);
    expect(before).toMatchObject([{ room_id: open.room_id, resolution: null }]);

    await chen.say(open, '純水的樹脂塔失效');
    const { path } = await chen.report(open);
    const final_resolution = { has_resolution: true, content: '更換樹脂', sources: [] };
    await chen.ok('POST', `${path}/versions`, { base_version: 1, content: { final_resolution } });
    const kinds = async () => (await hits(lin, '純水', { room_id: open.room_id })).map(({ kind }) => kind);
    expect([await kinds(), await similar(lin, room)]).toEqual([['room'], before]);

    await lin.ok('POST', `${open.path}/join`);
    expect(await kinds()).toEqual(['report', 'message', 'room']);
    expect(await similar(lin, room)).toMatchObject([{ resolution: { text: '更換樹脂' } }]);
    await chen.ok('PATCH', open.path, { visibility: 'private' });
    await chen.ok('DELETE', `${open.path}/members/${lin.userId}`);
    expect([await kinds(), await similar(lin, room)]).toEqual([[], []]);
  });
});

describe('the index', () => {
  it('is finished after a kill, with nobody asking, and pages through old and new hits alike', async () => {
    const room = await lin.openRoom({}, [chen]);
    const release = await holdIndex(room);
    await lengthen(server, room, [lin, chen], 3000);
    await server.command.stop('SIGKILL');
    await release();
    await server.start();
    await eventually(
      'the backlog',
      async () => (await server.sql('SELECT FROM search_backlog')).length === 0,
    );

    const seqs = async (q: string, limit: number) => (await hits(lin, q, { limit })).map(({ seq }) => seq);
    for (const [, prepare] of READERS) {
      await prepare();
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

    const release = await holdIndex(room);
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
      DATABASE_URL: await createDatabase(host.databaseUrl),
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
