import { randomUUID } from 'node:crypto';
import type { Client } from '#test/support/client.js';
import {
  AMOUNTS,
  giveToRead,
  hits,
  holdIndex,
  marks,
  pathOf,
  resolve,
  search,
  similar,
  startSearchServer,
  texts,
} from '#test/support/searching.js';
import type { TestServer } from '#test/support/server.js';

// The incidents are fictional. Each test has new people, who see no earlier test's private rooms.

let server: TestServer, close: () => Promise<void>;
let lin: Client, chen: Client;

beforeAll(async () => {
  ({ server, close } = await startSearchServer());
});
beforeEach(async () => {
  [lin, chen] = await Promise.all([server.user('林志明'), server.user('陳怡君')]);
});
afterAll(() => close());

describe.each(AMOUNTS)('search by someone with %s to read', (amount) => {
  beforeEach(() => giveToRead(server, amount, [lin, chen]));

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
    const release = await holdIndex(server, room);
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

describe.each(AMOUNTS)("other people's rooms, for someone with %s to read", (amount) => {
  beforeEach(() => giveToRead(server, amount, [lin, chen]));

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
