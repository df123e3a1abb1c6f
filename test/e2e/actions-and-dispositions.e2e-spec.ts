import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Client } from '#test/support/client.js';
import { run } from '#test/support/command.js';
import { createDatabase, query } from '#test/support/databases.js';
import { readDocx } from '#test/support/docx.js';
import { startServer, type TestServer } from '#test/support/server.js';

/** Whichever is on another day than UTC, with an hour or more of that day to go. */
const TIME_ZONE = new Date().getUTCHours() < 10 ? 'Pacific/Pago_Pago' : 'Pacific/Kiritimati';
const localDay = (offset: number) =>
  new Date(Date.now() + offset * 86_400_000).toLocaleDateString('sv-SE', { timeZone: TIME_ZONE });

let server: TestServer;
let owner: Client, editor: Client, viewer: Client;

beforeAll(async () => {
  server = await startServer({ APP_TIME_ZONE: TIME_ZONE });
  [owner, editor, viewer] = [
    await server.user('林線長'),
    await server.user('陳工程師'),
    await server.user('黃品保'),
  ];
});
afterAll(() => server.close());

const openRoom = (fields = {}, others: Client[] = []) =>
  owner.openRoom(fields, [editor, [viewer, 'viewer'], ...others]);
const refusal = ({ status, body }) => [status, body.details?.[0]?.field ?? body.code];
const trail = async (room, action: string) =>
  (await server.admin.all(`/api/audit?room_id=${room.room_id}&action=${action}`)).reverse();

async function archive(room) {
  for (const status of ['resolved', 'archived']) await owner.ok('PATCH', room.path, { status });
}

async function snapshotOf(room) {
  await owner.say(room, '三號線停機，已通知設備');
  const { report_id } = await owner.report(room);
  const [row] = await server.sql('SELECT snapshot FROM generated_reports WHERE report_id = $1', [report_id]);
  return row.snapshot;
}

const add = (room, fields = {}, by = owner) =>
  by.ok('POST', `${room.path}/actions`, { description: '更換加熱棒', ...fields });
const change = (room, { number }, fields: object, by = owner) =>
  by.patch(`${room.path}/actions/${number}`, fields);
const actionsOf = (room) => owner.all(`${room.path}/actions?limit=3`);

describe('an action', () => {
  it('takes the next number of its room, however many are added at once', async () => {
    const [room, other] = [await openRoom(), await openRoom()];
    await Promise.all(Array.from({ length: 7 }, () => add(room)));
    expect((await actionsOf(room)).map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(await add(other)).toMatchObject({ number: 1, kind: 'containment', status: 'open', source: null });
    expect(refusal(await change(other, { number: 2 }, { status: 'done' }))).toEqual([
      404,
      'action_not_found',
    ]);
  });

  it('is made of a message alone, once, for the one person that it mentions', async () => {
    const room = await openRoom();
    const fromMessage = async (text: string) => {
      const { message_id } = await owner.say(room, text);
      return () => editor.ok('POST', `${room.path}/actions`, { message_id });
    };
    const click = await fromMessage('＠陳工程師 請量熱板溫度\n');
    const [first, second] = await Promise.all([click(), click()]);
    expect(first).toMatchObject({ description: '＠陳工程師 請量熱板溫度', owner_name: '陳工程師' });
    expect(second).toEqual(first);

    await change(room, first, { description: '量熱板溫度' });
    expect(await click()).toMatchObject({ number: 1, description: '量熱板溫度' });
    expect(await add(room, { message_id: first.source.message_id })).toMatchObject({ number: 2 });
    expect(await (await fromMessage('@陳工程師 @黃品保 請確認'))()).toMatchObject({ owner_id: null });
  });

  it("is not made of a message without text, a deleted one, or another room's", async () => {
    const room = await openRoom();
    const [system] = (await owner.ok('GET', `${room.path}/messages`)).items;
    const { body: file } = await owner.upload(room, 'a.txt', 'a');
    const deleted = await owner.say(room, '打錯了');
    await owner.delete(`${room.path}/messages/${deleted.message_id}`);
    const foreign = await owner.say(await openRoom(), '機密');

    const answers = [system, file, deleted, foreign].map(({ message_id }) =>
      owner.post(`${room.path}/actions`, { message_id }),
    );
    expect((await Promise.all(answers)).map(({ body }) => body.code)).toEqual([
      'message_has_no_text',
      'message_has_no_text',
      'message_not_found',
      'message_not_found',
    ]);
  });

  it('outlives its message, which a report then no longer cites', async () => {
    const room = await openRoom();
    const [kept, gone] = [await owner.say(room, '先停機'), await owner.say(room, '換瓷嘴')];
    await add(room, { message_id: kept.message_id, owner_id: editor.userId, due_date: '2031-03-01' });
    await add(room, { message_id: gone.message_id });
    await owner.delete(`${room.path}/messages/${gone.message_id}`);

    expect((await actionsOf(room)).map(({ source }) => source.deleted)).toEqual([false, true]);
    expect((await snapshotOf(room)).actions).toMatchObject([
      { number: 1, source_seq: kept.seq, owner_name: '陳工程師', due_date: '2031-03-01' },
      { number: 2, source_seq: null, description: '更換加熱棒' },
    ]);
  });

  it.each([
    [{ description: undefined }, 'description'],
    [{ description: ' \u3000' }, 'description'],
    [{ description: '\u200b' }, 'description'],
    [{ due_date: '2027-02-29' }, 'due_date'],
    [{ due_date: '0116-01-05' }, 'due_date'],
    [{ kind: 'urgent' }, 'kind'],
    [{ owner: 'a@b' }, 'owner'],
    [{ completed_at: '2020-01-01T00:00:00Z' }, 'completed_at'],
    [{ status: 'done', completed_at: '2999-01-01T00:00:00Z' }, 'completed_at'],
  ])('is refused with %j', async (fields, field) => {
    const room = await owner.openRoom();
    const answer = await owner.post(`${room.path}/actions`, { description: '停機', ...fields });
    expect(refusal(answer)).toEqual([400, field]);
  });

  it('is overdue once its day is over at the plant, until it is finished', async () => {
    const room = await openRoom();
    const [late] = [await add(room, { due_date: localDay(-1) }), await add(room, { due_date: localDay(0) })];
    expect((await actionsOf(room)).map(({ overdue }) => overdue)).toEqual([true, false]);
    for (const status of ['in_progress', 'done', 'cancelled']) {
      expect((await change(room, late, { status })).body.overdue).toBe(status === 'in_progress');
    }
  });

  it('knows when it was completed, and forgets that when it is reopened', async () => {
    const room = await openRoom();
    const action = await add(room);
    const completedAfter = async (fields) => (await change(room, action, fields)).body.completed_at;
    const first = await completedAfter({ status: 'done' });
    expect(Date.parse(first)).toBeGreaterThanOrEqual(Date.parse(action.created_at));
    expect(await completedAfter({ status: 'done', kind: 'corrective' })).toBe(first);
    expect(await completedAfter({ completed_at: '2020-01-02T08:30:00+08:00' })).toBe(
      '2020-01-02T00:30:00.000Z',
    );
    expect(await completedAfter({ status: 'open' })).toBeNull();
  });

  it("takes two people's changes at once, into the audit trail and not the conversation", async () => {
    const room = await openRoom();
    const { last_seq } = await owner.ok('GET', room.path);
    const action = await add(room);
    await Promise.all([
      change(room, action, { due_date: '2031-03-01' }),
      change(room, action, { kind: 'preventive' }, editor),
      change(room, action, { status: 'open' }),
    ]);
    expect(await actionsOf(room)).toMatchObject([{ due_date: '2031-03-01', kind: 'preventive' }]);
    expect(await trail(room, 'action_added')).toMatchObject([{ details: { number: 1 } }]);
    const changes = (await trail(room, 'action_changed')).flatMap(({ details }) => details.changes);
    expect(changes.toSorted((a, b) => a.field.localeCompare(b.field))).toEqual([
      { field: 'due_date', from: null, to: '2031-03-01' },
      { field: 'kind', from: 'containment', to: 'preventive' },
    ]);
    expect(await owner.ok('GET', room.path)).toMatchObject({ last_seq });
  });

  it('lets its owner set its status and nothing else, as a viewer and in an archived room', async () => {
    const room = await openRoom();
    const [theirs, another] = [await add(room, { owner_id: viewer.userId }), await add(room)];
    const forbidden = [403, 'role_forbidden'];
    expect(refusal(await viewer.post(`${room.path}/actions`, { description: 'x' }))).toEqual(forbidden);
    expect(refusal(await change(room, another, { status: 'done' }, viewer))).toEqual(forbidden);
    expect(refusal(await change(room, theirs, { status: 'done', due_date: null }, viewer))).toEqual(
      forbidden,
    );
    expect((await change(room, theirs, { status: 'in_progress' }, viewer)).status).toBe(200);

    await archive(room);
    expect(refusal(await change(room, theirs, { status: 'done' }))).toEqual([409, 'room_archived']);
    expect((await change(room, theirs, { status: 'done' }, viewer)).body.status).toBe('done');
  });

  it('waits for an owner who is invited and has never signed in', async () => {
    const room = await openRoom();
    const user_id = `${randomUUID().slice(0, 8)}@example.com`;
    const action = await add(room);
    expect(refusal(await change(room, action, { owner_id: user_id }))).toEqual([422, 'owner_not_member']);

    await owner.ok('POST', `${room.path}/members`, { user_id });
    expect((await change(room, action, { owner_id: user_id.toUpperCase() })).body.owner_name).toBe(user_id);
    const newcomer = await server.account('新同事', { user_id });
    expect(await newcomer.all('/api/actions')).toMatchObject([{ number: 1, owner_name: '新同事' }]);
  });

  it('keeps the name of an owner who is removed, and shows them nothing until they are back', async () => {
    const leaver = await server.user('王技術員');
    const room = await openRoom({}, [leaver]);
    const action = await add(room, { owner_id: leaver.userId });
    const done = await add(room, { owner_id: leaver.userId, status: 'done' });
    const socket = await leaver.connect(room);
    await owner.delete(`${room.path}/members/${leaver.userId}`);

    const { body } = await change(room, action, { description: '機密', owner_id: leaver.userId });
    expect(body).toMatchObject({ owner_name: '王技術員', owner_left: true });
    expect([await leaver.all('/api/actions'), await leaver.all('/api/actions?finished=true')]).toEqual([
      [],
      [],
    ]);
    expect(refusal(await change(room, action, { status: 'done' }, leaver))).toEqual([403, 'room_forbidden']);
    await change(room, done, { owner_id: editor.userId });
    await socket.settled();
    expect(socket.heard('action_changed')).toEqual([]);

    await owner.ok('POST', `${room.path}/members`, { user_id: leaver.userId });
    expect(await leaver.all('/api/actions')).toMatchObject([{ number: 1, owner_left: false }]);
  });

  it('is told to the room, to whoever is given it, and to whoever loses it', async () => {
    const room = await openRoom();
    const [inRoom, given, stranger] = [
      await owner.connect(room),
      await editor.connect(),
      await (await server.user('路人')).connect(),
    ];
    const action = await add(room, { owner_id: editor.userId });
    await change(room, action, { status: 'in_progress' });
    await change(room, action, { owner_id: owner.userId });
    await Promise.all([inRoom, given, stranger].map((socket) => socket.settled()));

    expect(given.heard('action_assigned')).toMatchObject([
      { room_title: room.title, action, assigned_by: { display_name: '林線長' } },
    ]);
    expect([inRoom, given].map((socket) => socket.heard('action_changed').length)).toEqual([3, 3]);
    expect([inRoom.heard('action_assigned'), stranger.heard()]).toEqual([[], []]);
  });
});

describe('my actions', () => {
  it('come from every room, overdue first, with the finished ones apart', async () => {
    const me = await server.user('張工程師');
    const rooms = [await openRoom({ title: '甲' }, [me]), await openRoom({ title: '乙' }, [me])];
    const dues = [null, localDay(3), localDay(-1), null, localDay(-9), localDay(3), null];
    for (const [index, due_date] of dues.entries())
      await add(rooms[index % 2], { owner_id: me.userId, due_date });
    await add(rooms[0], { owner_id: editor.userId });
    for (const status of ['done', 'cancelled']) await add(rooms[1], { owner_id: me.userId, status });
    await archive(rooms[0]);

    const mine = await me.all('/api/actions?limit=2');
    expect(mine.map(({ due_date }) => due_date)).toEqual([...[-9, -1, 3, 3].map(localDay), null, null, null]);
    expect(mine).toEqual(await me.all('/api/actions'));
    expect(mine[0]).toMatchObject({ overdue: true, room_title: '甲', incident_no: rooms[0].incident_no });
    expect(await me.all('/api/actions?finished=true&limit=1')).toMatchObject([
      { status: 'cancelled' },
      { status: 'done' },
    ]);
    expect(refusal(await me.get('/api/actions?cursor=e30'))).toEqual([400, 'cursor']);
  });
});

const dispose = (room, fields: object, by = owner) => by.patch(`${room.path}/dispositions`, fields);
const decide = (room, fields: object, by = owner) => by.post(`${room.path}/dispositions/decide`, fields);
const dispositionsOf = (room) => viewer.all(`${room.path}/dispositions?limit=2`);

describe("a LOT's disposition", () => {
  it('is one request, with the LOT and the quantity as they are typed', async () => {
    const room = await openRoom({ lots: ['B1', 'a23/07', 'C3'] });
    const socket = await viewer.connect(room);
    const { body } = await dispose(room, {
      lot: 'Ａ２３／０７',
      quantity: '１，２００ pcs',
      decision: 'hold',
    });
    const portion = {
      quantity: 1200,
      unit: 'pcs',
      decision: 'hold',
      reason: null,
      decided_by_name: '林線長',
    };
    expect(body).toMatchObject({ lot: 'a23/07', version: 1, portions: [portion] });
    expect(Date.parse(body.portions[0].decided_at)).toBeGreaterThanOrEqual(Date.parse(room.created_at));

    const nothing = { version: 0, portions: [] };
    expect(await dispositionsOf(room)).toEqual([{ lot: 'B1', ...nothing }, body, { lot: 'C3', ...nothing }]);
    expect((await socket.hears('dispositions_changed')).dispositions).toEqual([body]);
    expect(await owner.ok('GET', room.path)).toMatchObject({ lots: ['B1', 'a23/07', 'C3'], last_seq: 2 });
  });

  it('changes hands with its decision, and not with a correction', async () => {
    const room = await openRoom({ lots: ['A1'] });
    const portionAfter = async (fields: object, by: Client) =>
      (await dispose(room, { lot: 'A1', ...fields }, by)).body.portions[0];
    const held = await portionAfter({ quantity: 100, decision: 'hold', reason: '疑似不良' }, owner);

    const corrected = await portionAfter({ version: 1, quantity: 120, decision: 'hold' }, editor);
    expect(corrected).toEqual({ ...held, quantity: 120 });
    const released = await portionAfter({ version: 2, decision: 'release' }, editor);
    expect(released).toMatchObject({ quantity: 120, decided_by: editor.userId, reason: null });
    const onBehalf = { decided_by: viewer.userId, decided_at: '2020-01-02T00:30:00.000Z' };
    expect(await portionAfter({ version: 3, ...onBehalf }, editor)).toMatchObject(onBehalf);
    const takenOver = await portionAfter({ version: 4, decided_by: owner.userId }, owner);
    expect(takenOver.decided_at >= released.decided_at).toBe(true);
    expect(await portionAfter({ version: 5, decision: null }, owner)).toMatchObject({ decided_by: null });

    expect((await trail(room, 'disposition_changed'))[1]).toMatchObject({
      actor: { user_id: editor.userId },
      details: { lot: 'A1', changes: [{ field: 'quantity', from: '100', to: '120' }] },
    });
  });

  it('can be split, and each portion keeps its own decider, even one who has left', async () => {
    const leaver = await server.user('王技術員');
    const room = await openRoom({ lots: ['A1'] }, [leaver]);
    const split = async (version: number, by: Client, ...parts: [number, string][]) => {
      const portions = parts.map(([quantity, decision]) => ({ quantity, decision }));
      const { body } = await dispose(room, { lot: 'A1', version, portions }, by);
      return body.portions.map(({ decided_by_name }) => decided_by_name);
    };
    await split(0, leaver, [2880, 'release'], [960, 'retest']);
    await owner.delete(`${room.path}/members/${leaver.userId}`);

    expect(await split(1, editor, [900, 'release'], [2880, 'release'], [60, 'scrap'])).toEqual([
      '陳工程師',
      '王技術員',
      '陳工程師',
    ]);
    expect(await split(2, owner, [2800, 'release'], [900, 'release'])).toEqual(['王技術員', '陳工程師']);
    const whole = await dispose(room, { lot: 'A1', version: 3, decision: 'scrap' });
    expect(refusal(whole)).toEqual([409, 'lot_is_split']);
    expect(await split(3, owner)).toEqual([]);
  });

  it('goes to one of two who decide at once, and tells the other', async () => {
    const room = await openRoom({ lots: ['A1'] });
    const answers = await Promise.all([
      dispose(room, { lot: 'A1', decision: 'scrap' }),
      dispose(room, { lot: 'A1', decision: 'release' }, editor),
    ]);
    const [won, lost] = answers.toSorted((a, b) => a.status - b.status).map(({ body }) => body);
    const [{ decision, decided_by_name }] = won.portions;
    expect(lost).toMatchObject({
      code: 'disposition_conflict',
      details: { lot: 'A1', version: 1, changed_by: decided_by_name },
    });
    expect(await dispositionsOf(room)).toEqual([won]);
    expect((await dispose(room, { lot: 'A1', decision })).body).toEqual(won);
  });

  it('is set on many LOTs at once, or on none of them', async () => {
    const lots = Array.from({ length: 500 }, (_, index) => `L${index}`);
    const room = await openRoom({ lots });
    const decided = async () =>
      (await owner.ok('GET', `${room.path}/dispositions`)).items.filter(
        ({ portions }) => portions[0]?.decision,
      );
    await dispose(room, { lot: 'L3', quantity: 25, unit: '片' });

    const unseen = await decide(room, { lots: lots.map((lot) => ({ lot })), decision: 'hold' });
    expect(unseen.body).toMatchObject({ code: 'disposition_conflict', details: { lot: 'L3' } });
    expect([await decided(), await trail(room, 'disposition_changed')]).toMatchObject([[], [{}]]);

    const seen = lots.map((lot) => ({ lot, version: lot === 'L3' ? 1 : 0 }));
    const { body } = await decide(room, { lots: seen, decision: 'hold', reason: '待重測' }, editor);
    expect(body.items[3].portions).toMatchObject([
      { quantity: 25, unit: '片', decision: 'hold', reason: '待重測' },
    ]);
    expect(await decided()).toHaveLength(500);
  });

  it('leaves the report with its LOT, and comes back with it', async () => {
    const room = await openRoom({ lots: ['a/1', 'B2', 'C3'] });
    const { body: scrapped } = await dispose(room, { lot: 'a/1', decision: 'scrap' });
    await dispose(room, { lot: 'B2', quantity: 5 });
    await owner.ok('DELETE', `${room.path}/lots/a%2F1`);
    expect(refusal(await dispose(room, { lot: 'a/1', version: 1, quantity: 1 }))).toEqual([
      404,
      'lot_not_found',
    ]);
    expect((await snapshotOf(room)).dispositions).toMatchObject([{ lot: 'B2', quantity: 5, decision: null }]);

    await owner.ok('POST', `${room.path}/lots`, { lot: 'A/1' });
    expect((await dispositionsOf(room)).at(-1)).toEqual({ ...scrapped, lot: 'A/1' });
  });

  it.each([
    [{ quantity: '1,20' }, 400, 'quantity'],
    [{ quantity: -1 }, 400, 'quantity'],
    [{ quantity: '12 kg', unit: 'pcs' }, 400, 'unit'],
    [{ portions: [{ quantity: 1 }, { quantity: '約 20' }] }, 400, 'portions.1.quantity'],
    [{ portions: [], decision: 'hold' }, 400, 'portions'],
    [{ quantity: 1, decided_by: 'a@b' }, 400, 'decision'],
    [{ decision: 'hold', decided_at: '2999-01-01T00:00:00Z' }, 400, 'decided_at'],
    [{ decision: 'hold', decided_by: 'nobody@example.com' }, 422, 'decider_not_member'],
  ])('is refused with %j', async (fields, ...expected) => {
    const room = await owner.openRoom({ lots: ['A1'] });
    expect(refusal(await dispose(room, { lot: 'A1', ...fields }))).toEqual(expected);
  });

  it('is not for a viewer, an archived room, or anyone outside the room', async () => {
    const room = await openRoom({ lots: ['A1'], visibility: 'open' });
    const codes = async (by: Client) => [
      (await dispose(room, { lot: 'A1', decision: 'scrap' }, by)).body.code,
      (await decide(room, { lots: [{ lot: 'A1' }], decision: 'scrap' }, by)).body.code,
    ];
    expect(await codes(viewer)).toEqual(['role_forbidden', 'role_forbidden']);
    const stranger = await server.user('路人');
    for (const list of ['actions', 'dispositions']) {
      expect(refusal(await stranger.get(`${room.path}/${list}`))).toEqual([403, 'room_forbidden']);
    }
    await archive(room);
    expect(await codes(owner)).toEqual(['room_archived', 'room_archived']);
  });
});

describe('the sample incident', () => {
  let sample;
  beforeAll(async () => {
    sample = { path: `/api/rooms/${(await server.admin.ok('POST', '/api/sample-incident')).room_id}` };
  });

  it('has actions and dispositions that say what its chat says, as of when it says so', async () => {
    const { admin } = server;
    const { items: messages } = await admin.ok('GET', `${sample.path}/messages?limit=500`);
    const figuresIn = (text: string) => text.match(/\d+/g) ?? [];
    const actions = await admin.all(`${sample.path}/actions`);
    expect(new Set(actions.map(({ kind }) => kind)).size).toBe(3);
    for (const { description, source } of actions) {
      const known = figuresIn(`WB-07 ${messages[source.seq - 1].content}`);
      expect(known).toEqual(expect.arrayContaining(figuresIn(description)));
    }

    const dispositions = await admin.all(`${sample.path}/dispositions`);
    expect(dispositions.map(({ portions }) => portions.length)).toEqual([2, 2]);
    for (const { lot, portions } of dispositions) {
      for (const { quantity, decided_by, decided_at } of portions) {
        const said = messages.find(({ created_at }) => created_at === decided_at);
        expect(said).toMatchObject({ sender_id: decided_by, content: expect.stringContaining(lot) });
        expect(said.content).toContain(quantity?.toLocaleString('en') ?? '未打線');
      }
    }
  });

  it('shows them in its report', async () => {
    const { path } = await server.admin.report(sample);
    const { text } = await readDocx((await server.admin.get(`${path}/download`)).bytes);
    expect(text).toContain('檢查其他 11 台同型機的加熱棒引線和固定夾');
    expect(text).toContain('最後兩個料盒推球不合格');
  });

  it('keeps them through a backup and a restore', async () => {
    const backup = await run(['backup', 'a.tar'], server.folder, { DATA_DIR: server.dataDir });
    const target = {
      DATABASE_URL: await createDatabase(server.databaseUrl),
      DATA_DIR: join(server.folder, 'new'),
    };
    expect([backup, await run(['restore', 'a.tar'], server.folder, target)]).toMatchObject([
      { code: 0 },
      { code: 0 },
    ]);
    for (const table of ['actions', 'dispositions']) {
      const rows = `SELECT * FROM ${table} ORDER BY 1, 2`;
      expect(await query(target.DATABASE_URL, rows)).toEqual(await server.sql(rows));
    }
  });
});
