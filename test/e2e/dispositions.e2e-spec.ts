import type { Client } from '#test/support/client.js';
import { archive, auditTrail, refusal, snapshotOf } from '#test/support/room-records.js';
import { startServer, type TestServer } from '#test/support/server.js';

let server: TestServer;
let owner: Client, editor: Client, viewer: Client;

beforeAll(async () => {
  server = await startServer();
  [owner, editor, viewer] = [
    await server.user('林線長'),
    await server.user('陳工程師'),
    await server.user('黃品保'),
  ];
});
afterAll(() => server.close());

const openRoom = (fields = {}, others: Client[] = []) =>
  owner.openRoom(fields, [editor, [viewer, 'viewer'], ...others]);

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

    expect((await auditTrail(server, room, 'disposition_changed'))[1]).toMatchObject({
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
    expect([await decided(), await auditTrail(server, room, 'disposition_changed')]).toMatchObject([
      [],
      [{}],
    ]);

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
    expect((await snapshotOf(server, owner, room)).dispositions).toMatchObject([
      { lot: 'B2', quantity: 5, decision: null },
    ]);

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
    await archive(owner, room);
    expect(await codes(owner)).toEqual(['room_archived', 'room_archived']);
  });
});
