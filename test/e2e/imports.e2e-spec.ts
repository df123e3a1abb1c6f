import type { Client } from '#test/support/client.js';
import { connect } from '#test/support/databases.js';
import { type DifyStandIn, startDifyStandIn } from '#test/support/dify/index.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { importForm, longChat, NIGHT_SHIFT } from '#test/support/imports.js';
import { startServer, type TestServer } from '#test/support/server.js';

const IMPORT = '/api/rooms/import';
const PREVIEW = '/api/rooms/import/preview';
const INCIDENT = { first_message: 3, last_message: 10 };
const AMBIGUOUS = '[LINE] Chat history in Line 2\n\n3/4/2025\n08:10\tAnn\tLine 2 is down\n';

let server: TestServer, dify: DifyStandIn;
let owner: Client, namesake: Client;

beforeAll(async () => {
  dify = await startDifyStandIn();
  server = await startServer({ DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey });
  [owner, namesake] = [await server.user('周課長'), await server.user('林小禾')];
});
afterAll(() => Promise.all([server.close(), dify.close()]));

async function imported(content: Buffer | string = NIGHT_SHIFT, fields = {}, by = owner) {
  const result = await by.ok('POST', IMPORT, importForm(content, fields));
  return { ...result.room, path: `/api/rooms/${result.room.room_id}`, result };
}

const messagesOf = (room) => owner.all(`${room.path}/messages?after_seq=0&limit=500`);
const said = async (room) =>
  (await messagesOf(room)).map((one) => [one.created_at, one.sender_name, one.content]);
const refusal = ({ status, body }) => [status, body.details?.[0]?.field ?? body.code];
const stored = () =>
  server.sql(`SELECT (SELECT count(*) FROM rooms) AS rooms, (SELECT count(*) FROM messages) AS messages,
    (SELECT sum(last_number) FROM incident_counters) AS numbers, (SELECT count(*) FROM audit_entries) AS entries`);

describe('an import', () => {
  it('makes a room that began with its first message, and keeps every time and name', async () => {
    const socket = await owner.connect();
    const room = await imported();
    expect(room.result).toMatchObject({ message_count: 11, unreadable_lines: [] });
    expect(room).toMatchObject({
      title: '二廠設備群',
      incident_no: 'INC-20250303-001',
      created_at: '2025-03-03T09:30:00.000Z',
      status: 'active',
      visibility: 'private',
      my_role: 'owner',
      last_seq: 11,
      revision: 11,
      unread_count: 0,
    });

    const messages = await messagesOf(room);
    expect(messages.map(({ seq, revision, imported }) => [seq, revision, imported])).toEqual(
      messages.map((_, index) => [index + 1, index + 1, true]),
    );
    expect(messages[3]).toMatchObject({ message_type: 'system', sender_name: '', event: null });
    expect((await said(room)).slice(4, 7)).toEqual([
      ['2025-03-03T15:53:00.000Z', '林小禾', '[照片]'],
      ['2025-03-03T15:58:00.000Z', '吳 Kevin', '量到加熱塊只有 142 度\n設定是 175 度'],
      ['2025-03-03T16:20:00.000Z', '吳 Kevin', '原因是加熱棒斷線，電阻量不到'],
    ]);

    expect((await socket.hears('room_opened')).room).toMatchObject({ room_id: room.room_id, revision: 11 });
    expect((await owner.ok('GET', '/api/rooms')).items[0].room_id).toBe(room.room_id);
    expect(await server.admin.all(`/api/audit?room_id=${room.room_id}`)).toMatchObject([
      {
        action: 'room_imported',
        actor: { user_id: owner.userId },
        details: { filename: 'chat.txt', messages: 11 },
      },
    ]);
    expect(await owner.say(room, '補充：備品已請購')).toMatchObject({
      seq: 12,
      revision: 12,
      imported: false,
    });
  });

  it('takes the facts of the room, a zone, and that the incident is over', async () => {
    const facts = {
      title: '三號機停機',
      severity: 'high',
      equipment: 'DB-03',
      resolution_notes: '更換加熱棒',
    };
    const fields = {
      ...facts,
      lots: ['Ａ2503-07', 'B1'],
      status: 'resolved',
      time_zone: 'Asia/Tokyo',
      location: '',
    };
    expect(await imported(NIGHT_SHIFT, fields)).toMatchObject({
      ...facts,
      lots: ['A2503-07', 'B1'],
      location: null,
      status: 'resolved',
      created_at: '2025-03-03T08:30:00.000Z',
      resolved_at: '2025-03-03T16:05:00.000Z',
    });
  });

  it.each([
    [{ from: '2025-03-04' }, 5, '原因是加熱棒斷線，電阻量不到', '宵夜到了'],
    [{ from: '2025-03-03 23:50', to: '2025-03-03 23:53' }, 4, '交班了', '[照片]'],
    [INCIDENT, 8, '三號固晶機停機，警報 E-217，LOT A2503-07 在機台上', '首件確認 OK，可以復機'],
    [{ from: '2025-03-04', last_message: 2 }, 2, '原因是加熱棒斷線，電阻量不到', '[貼圖]'],
  ])('keeps the span %j', async (span, count, first, last) => {
    const room = await imported(NIGHT_SHIFT, span);
    const messages = await messagesOf(room);
    expect([room.result.message_count, messages.length]).toEqual([count, count]);
    expect([messages[0], messages.at(-1)]).toMatchObject([
      { seq: 1, content: first, created_at: room.created_at },
      { seq: count, content: last },
    ]);
  });

  it('gives the same room for the file as Notepad saves it', async () => {
    const saved = Buffer.from(`\ufeff${NIGHT_SHIFT.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await said(await imported(saved))).toEqual(await said(await imported()));
  });

  it('names each line that it could not read', async () => {
    const { result } = await imported(NIGHT_SHIFT.replace('下午05:30', '25:61'));
    expect(result).toMatchObject({ message_count: 10, unreadable_lines: [{ line: 5, reason: 'bad_time' }] });
  });

  it('keeps text as text', async () => {
    const texts = [
      `'); DROP TABLE messages; --`,
      '\\u0000 \\ "a" $1 {b}',
      '<img src=x> 😀',
      `@${owner.userId} @周課長`,
    ];
    const room = await imported(NIGHT_SHIFT + texts.map((text) => `上午02:00\tO'Neil\t${text}`).join('\n'));
    expect((await messagesOf(room)).slice(11)).toMatchObject(
      texts.map((content) => ({ content, sender_name: "O'Neil", mentions: [] })),
    );
  });

  it('keeps a long chat whole and in order, for whoever catches up page by page', async () => {
    const room = await imported(longChat(9000));
    const changes = await owner.all(`${room.path}/messages/changes?after_revision=0&limit=500`);
    expect(changes.map(({ seq, content }) => `${seq}=${/\d+/.exec(content)}`)).toEqual(
      Array.from({ length: 9000 }, (_, index) => `${index + 1}=${index + 1}`),
    );
  });
});

describe('a file that can be read in two ways', () => {
  it('is refused with the question, and imported as it is answered', async () => {
    const before = await stored();
    const { status, body } = await owner.post(IMPORT, importForm(AMBIGUOUS), { 'Accept-Language': 'en' });
    expect([status, body.code]).toEqual([422, 'import_needs_answers']);
    expect(body.message).toMatch(/How are the dates written\? \(date_order=\w+_first \| \w+_first\)/);
    expect(body.details.questions).toMatchObject([{ id: 'date_order', type: 'choice' }]);
    expect(await stored()).toEqual(before);

    expect((await imported(AMBIGUOUS, { date_order: 'day_first' })).created_at).toBe(
      '2025-04-03T00:10:00.000Z',
    );
    expect((await imported(AMBIGUOUS, { date_order: 'month_first' })).created_at).toBe(
      '2025-03-04T00:10:00.000Z',
    );
  });

  it('keeps a typed line within its message, once told that it is one', async () => {
    const desktop = '2025.03.03 星期一\n13:40 陳班長 停機了\n13:40 警報 E7\n';
    expect(refusal(await owner.post(IMPORT, importForm(desktop)))).toEqual([422, 'import_needs_answers']);
    const messages = await said(await imported(desktop, { not_senders: ['警報'] }));
    expect(messages.map((message) => message.slice(1))).toEqual([['陳班長', '停機了\n13:40 警報 E7']]);
  });

  it('takes a list of names, or a blank for none of them', async () => {
    const desktop = '2025.03.03 星期一\n23:52 吳 Kevin 三號機停了\n23:53 林小禾 收到\n';
    expect(refusal(await owner.post(IMPORT, importForm(desktop)))).toEqual([422, 'import_needs_answers']);
    const first = async (senders: string[]) =>
      (await said(await imported(desktop, { senders })))[0]!.slice(1);
    expect(await first(['吳 Kevin'])).toEqual(['吳 Kevin', '三號機停了']);
    expect(await first([''])).toEqual(['吳', 'Kevin 三號機停了']);
  });
});

describe('a preview', () => {
  it('lists what an import would keep, and stores nothing', async () => {
    const before = await stored();
    const preview = await owner.ok('POST', PREVIEW, importForm(NIGHT_SHIFT, INCIDENT));
    expect(await stored()).toEqual(before);
    expect(preview).toMatchObject({
      format: 'line',
      title: '二廠設備群',
      time_zone: 'Asia/Taipei',
      questions: [],
      message_count: 8,
      senders: [
        { name: '林小禾', count: 3 },
        { name: '吳 Kevin', count: 3 },
        { name: '黃品保', count: 1 },
      ],
    });
    const { at, sender, text } = preview.messages;
    const listed = at.map((ms, i) => [
      new Date(ms).toISOString(),
      preview.senders[sender[i]]?.name ?? '',
      text[i],
    ]);
    expect(listed).toEqual(await said(await imported(NIGHT_SHIFT, INCIDENT)));
  });

  it('gives the open questions, and cuts a long text between characters', async () => {
    const preview = await owner.ok(
      'POST',
      PREVIEW,
      importForm(`${AMBIGUOUS}08:11\tAnn\ta${'😀'.repeat(300)}`),
    );
    expect(preview.questions).toMatchObject([{ id: 'date_order' }]);
    expect(preview.messages.text[1]).toBe(`a${'😀'.repeat(199)}`);
  });
});

describe('a refused import', () => {
  it.each([
    [NIGHT_SHIFT, { time_zone: 'Taipei' }, 400, 'time_zone'],
    [NIGHT_SHIFT, { timezone: 'UTC' }, 400, 'timezone'],
    [NIGHT_SHIFT, { title: '長'.repeat(201) }, 400, 'title'],
    [NIGHT_SHIFT, { status: 'archived' }, 400, 'status'],
    [NIGHT_SHIFT, { first_message: 0 }, 400, 'first_message'],
    [NIGHT_SHIFT, { last_message: 12 }, 400, 'import_range_invalid'],
    [NIGHT_SHIFT, { first_message: 5, last_message: 4 }, 400, 'import_range_invalid'],
    [NIGHT_SHIFT, { from: 'yesterday' }, 400, 'export_span_invalid'],
    [NIGHT_SHIFT, { from: '2026-01-01' }, 422, 'export_span_empty'],
    [longChat(3000), { from: '2026-01-01' }, 422, 'export_span_empty'],
    ['', {}, 422, 'export_empty'],
    ['A shopping list', {}, 422, 'export_not_a_chat'],
  ])('names its cause and leaves nothing (%#)', async (content, fields, ...expected) => {
    const before = await stored();
    expect(refusal(await owner.post(IMPORT, importForm(content, fields)))).toEqual(expected);
    expect(await stored()).toEqual(before);
  });

  it('may be too large, or no form with a file', async () => {
    const send = async (body) => refusal(await owner.post(IMPORT, body));
    expect(await send(importForm(Buffer.alloc(50 * 2 ** 20 + 1, 'a')))).toEqual([413, 'file_too_large']);
    expect(await send(new FormData())).toEqual([400, 'file']);
    expect(await send({ title: 'x' })).toEqual([415, 'unsupported_media_type']);
  });

  it('leaves nothing when the database refuses its last message', async () => {
    const before = await stored();
    await server.sql(`ALTER TABLE messages ADD CONSTRAINT refuse CHECK (seq <> 9000) NOT VALID`);
    const answer = await owner.post(IMPORT, importForm(longChat(9000)));
    await server.sql('ALTER TABLE messages DROP CONSTRAINT refuse');
    expect(answer.status).toBe(500);
    expect(await stored()).toEqual(before);
  });
});

describe('an import that is under way', () => {
  it('makes one room of a double click, and lets an incident of the same day be opened meanwhile', async () => {
    const today = new Date().toLocaleDateString('sv-SE', { timeZone: 'Asia/Taipei' }).replaceAll('-', '/');
    const chat = `[LINE] 今天的聊天記錄\n\n${today}\n00:00\t林小禾\t停機\n`;
    const holder = await connect(server.databaseUrl);
    await holder.query('BEGIN; LOCK messages IN SHARE MODE');
    const clicks = Promise.all([1, 2].map(() => imported(chat, { client_id: 'click' })));
    try {
      await eventually('both to wait', async () => {
        const waiting = await server.sql('SELECT FROM pg_locks WHERE NOT granted');
        return waiting.length === 2;
      });
      expect((await namesake.openRoom()).incident_no).toMatch(/-001$/);
    } finally {
      await holder.end();
    }

    const [first, second] = await clicks;
    expect(second.result).toEqual(first.result);
    expect(await owner.all('/api/rooms?q=今天')).toMatchObject([
      { incident_no: expect.stringMatching(/-002$/) },
    ]);
    expect((await imported(chat, { client_id: 'click' }, namesake)).room_id).not.toBe(first.room_id);
  });
});

describe('an imported name', () => {
  it("is nobody's account, even when it is a user's name or address", async () => {
    const users = await server.admin.all('/api/users');
    const room = await imported(`${NIGHT_SHIFT}上午02:00\t${namesake.userId}\t我核准放行\n`);
    expect(await server.admin.all('/api/users')).toEqual(users);
    expect(await owner.all(`${room.path}/members`)).toMatchObject([{ user_id: owner.userId }]);
    expect((await namesake.get(room.path)).status).toBeGreaterThanOrEqual(403);

    await owner.ok('POST', `${room.path}/members`, { user_id: namesake.userId });
    const messages = (await messagesOf(room)).filter(({ imported }) => imported);
    expect(
      messages.filter(({ sender_id }) => typeof sender_id !== 'string' || sender_id.includes('@')),
    ).toEqual([]);
    for (const { message_id } of [messages[0], messages.at(-1)]) {
      const path = `${room.path}/messages/${message_id}`;
      const tries = [
        namesake.patch(path, { content: 'x' }),
        owner.patch(path, { content: 'x' }),
        namesake.delete(path),
      ];
      expect((await Promise.all(tries)).map(refusal)).toEqual(Array(3).fill([403, 'message_forbidden']));
    }
  });

  it('can be answered and pinned, and an owner can delete what it said', async () => {
    const room = await imported();
    const [lunch, , stop] = await messagesOf(room);
    expect(await owner.say(room, '收到', { reply_to: stop.message_id })).toMatchObject({ reply_to_seq: 3 });
    expect(
      await owner.ok('PATCH', `${room.path}/messages/${stop.message_id}`, { pinned: true }),
    ).toMatchObject({
      pinned: true,
      imported: true,
      sender_name: '林小禾',
    });
    await owner.ok('DELETE', `${room.path}/messages/${lunch.message_id}`);
    expect(await server.admin.all(`/api/audit?room_id=${room.room_id}&action=message_deleted`)).toMatchObject(
      [{ subject: null, text: { before: '明天誰要訂便當' } }],
    );
  });
});

describe('a report of an imported room', () => {
  it('names the speakers, and the importer only as that', async () => {
    const room = await imported(NIGHT_SHIFT, { ...INCIDENT, status: 'resolved' });
    const report = await owner.report(room, { writer: 'extractive' });
    expect(report.status).toBe('completed');
    const { members } = report.content.participants;
    expect(members.map(({ name }) => name)).toEqual(['林小禾', '吳 Kevin', '黃品保', '周課長']);
    expect(members.at(-1).role).toBe('匯入對話記錄');

    const { text } = await readDocx((await owner.get(`${report.path}/download`)).bytes);
    expect(text).toContain('匯入者\n周課長');
    expect(text).toContain('吳 Kevin：「原因是加熱棒斷線');
    expect(text).toContain('1 小時 15 分鐘');
    expect(text).not.toMatch(/imported:|事件發起人|貼圖/);
    expect(text).toContain('沒有待確認項目');
  });

  it('tells a model who spoke', async () => {
    await owner.report(await imported(NIGHT_SHIFT, INCIDENT));
    const prompt = dify.queries[0];
    expect(prompt).toContain('對話匯入者：周課長');
    expect(prompt).toContain('- 林小禾\n- 吳 Kevin\n- 黃品保\n');
    expect(prompt).not.toContain('imported:');
  });
});

describe('tidying up after an import', () => {
  it('resolves at a stated time, which lies between the first message and now', async () => {
    const room = await imported(NIGHT_SHIFT, INCIDENT);
    const resolve = (resolved_at: string, status = 'resolved') =>
      owner.patch(room.path, { status, resolved_at });
    const refused = [
      await resolve('2025-03-03T00:00:00Z'),
      await resolve('2999-01-01T00:00:00Z'),
      await resolve('2025-03-04T00:05:00+08:00', 'active'),
    ];
    expect(refused.map(refusal)).toEqual(refused.map(() => [400, 'resolved_at']));
    expect((await resolve('2025-03-04T00:05:00+08:00')).body.resolved_at).toBe('2025-03-03T16:05:00.000Z');
  });

  it("is no event of the incident, and a speaker's namesake is not said to have kept silent", async () => {
    const room = await imported(NIGHT_SHIFT, INCIDENT);
    await owner.ok('POST', `${room.path}/members`, { user_id: namesake.userId });
    await owner.ok('POST', `${room.path}/lots`, { lot: 'B77' });
    const { timeline, participants } = (await owner.report(room, { writer: 'extractive' })).content;
    expect(timeline.events.filter(({ time }) => !time.startsWith('2025'))).toEqual([]);
    expect(participants.members.filter(({ name }) => name === '林小禾').map(({ role }) => role)).toEqual([
      expect.stringMatching(/^匯入對話中的發言人、/),
      '事件成員',
    ]);
  });
});
