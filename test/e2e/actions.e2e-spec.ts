import { randomUUID } from 'node:crypto';
import type { Client } from '#test/support/client.js';
import { archive, auditTrail, refusal, snapshotOf } from '#test/support/room-records.js';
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
    expect((await snapshotOf(server, owner, room)).actions).toMatchObject([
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
    expect(await auditTrail(server, room, 'action_added')).toMatchObject([{ details: { number: 1 } }]);
    const changes = (await auditTrail(server, room, 'action_changed')).flatMap(
      ({ details }) => details.changes,
    );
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

    await archive(owner, room);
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
    await archive(owner, rooms[0]);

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
