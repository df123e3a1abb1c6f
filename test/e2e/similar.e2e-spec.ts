import type { Client } from '#test/support/client.js';
import { resolve, settled, similar, startSearchServer } from '#test/support/searching.js';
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
