import { randomUUID } from 'node:crypto';
import { Client, type KeyClient } from '#test/support/client.js';
import { furnishPlant, type Plant, SECRET } from '#test/support/fictional-plant.js';
import { startServer, type TestServer } from '#test/support/server.js';

const PATH = '/api/knowledge/retrieval';

let server: TestServer;
let plant: Plant;
let dify: KeyClient;

beforeAll(async () => {
  server = await startServer();
  plant = await furnishPlant(server);
  dify = await plant.lin.key('read');
});
afterAll(() => server.close());

/** As Dify sends it: a threshold that is switched off is 0.0, and no condition is null. */
const request = (
  knowledge_id: string,
  query: string,
  { top_k = 4, score_threshold = 0.0, condition = null as any } = {},
) => ({
  retrieval_setting: { top_k, score_threshold },
  query,
  knowledge_id,
  metadata_condition: condition,
});
async function retrieve(...args: Parameters<typeof request>) {
  const { status, body } = await dify.post(PATH, request(...args));
  expect(status).toBe(200);
  return body.records as any[];
}
const numbersOf = (records: any[]) => records.map(({ metadata }) => metadata.incident_no);

describe('registering', () => {
  it.each([
    ['with no body', PATH, undefined],
    ['with an empty question', PATH, request('', '', { top_k: 1 })],
    ['at an address that ends in a slash', '/api/knowledge//retrieval', undefined],
  ])('passes %s, and fails with a wrong key', async (_, path, body) => {
    expect(await dify.post(path, body)).toMatchObject({ status: 200, body: { records: [] } });
    expect(await new Client(server, '', 'wrong').post(path, body)).toMatchObject({
      status: 403,
      body: { error_code: 1002, error_msg: expect.stringContaining('金鑰') },
    });
    expect(await server.anonymous.post(path, body)).toMatchObject({
      status: 403,
      body: { error_code: 1001 },
    });
  });
});

describe('incidents', () => {
  it.each([
    '迴焊爐溫度過高，上次是怎麼解決的？',
    '回焊炉温度过高怎么处理',
    'ｒｆ－０２ 以前出過什麼事',
    'How did we fix E4021 last time?',
    'a2312-07 發生什麼事',
  ])('answer 「%s」 with how it was fixed', async (question) => {
    const [best] = await retrieve('incidents', question);
    expect(best).toMatchObject({
      title: `${plant.past.incident_no} 迴焊爐溫度過高`,
      content: expect.stringContaining('處置結果: 更換熱電偶後恢復生產'),
      metadata: { document_id: plant.past.room_id, url: `${server.url}/rooms/${plant.past.room_id}` },
    });
    expect(Object.values(best.metadata)).not.toContain(null);
  });

  it('are found by their number, and not by a question about something else', async () => {
    expect(numbersOf(await retrieve('incidents', `${plant.live.incident_no} 是什麼`))).toEqual([
      plant.live.incident_no,
    ]);
    expect(await retrieve('incidents', '員工餐廳的午餐菜單')).toEqual([]);
  });

  it('honour top_k, the threshold and conditions, which apply before top_k', async () => {
    const all = await retrieve('incidents', '迴焊爐溫度');
    expect(numbersOf(all)).toEqual([plant.past.incident_no, plant.open.incident_no]);
    expect(await retrieve('incidents', '迴焊爐溫度', { top_k: 1 })).toEqual([all[0]]);
    expect(await retrieve('incidents', '迴焊爐溫度', { score_threshold: all[1].score + 0.001 })).toEqual([
      all[0],
    ]);
    const condition = {
      logical_operator: 'and',
      conditions: [{ name: 'status', comparison_operator: 'is', value: 'active' }],
    };
    expect(await retrieve('incidents', '迴焊爐溫度', { top_k: 1, condition })).toEqual([all[1]]);
  });

  it('put an approved report before its twin, and give the approved words rather than a later draft', async () => {
    const { lin, chen } = plant;
    const twins: any[] = [];
    for (let count = 0; count < 2; count++) {
      const room = await lin.openRoom({ title: '點膠機漏膠' }, [chen]);
      await lin.say(room, '點膠機漏膠，已更換針頭');
      twins.push(await lin.report(room));
    }
    await lin.ok('POST', `${twins[0].path}/submit`, { version: 1, approver_id: chen.userId });
    await chen.ok('POST', `${twins[0].path}/approve`, { version: 1 });
    for (const { path } of twins) {
      const summary = { content: '點膠機漏膠 999 克', sources: [2] };
      await lin.ok('POST', `${path}/versions`, { base_version: 1, content: { summary } });
    }

    const [approved, draft] = await retrieve('incidents', '點膠機漏膠');
    expect(approved.metadata).toMatchObject({
      source: 'approved_report',
      report_id: twins[0].report_id,
      version: 1,
    });
    expect(approved.content).not.toContain('999');
    expect([draft.metadata.source, draft.content]).toEqual([
      'draft_report',
      expect.stringContaining('摘要: [待確認] 點膠機漏膠 999 克'),
    ]);
  });
});

describe('a room', () => {
  it('gives the passage that was asked about, or the newest when asked how things stand', async () => {
    const { room_id, incident_no } = plant.live;
    expect(await retrieve(room_id, '警報 W-77 是什麼')).toMatchObject([
      {
        content: expect.stringMatching(/^#2 [\d :-]+ 林志明: 金線在第一銲點斷裂/),
        metadata: { first_seq: 2 },
      },
    ]);
    expect(await retrieve(incident_no, '現在情況如何？')).toMatchObject([
      { content: expect.stringMatching(/狀態: 處理中[^]*瓷嘴換好了，試打中$/) },
    ]);
    expect(await retrieve(room_id, '午餐菜單')).toEqual([]);
  });

  it('follows the chat at once, and lets no message pass for another', async () => {
    const { chen, live } = plant;
    const { message_id } = await chen.say(live, '氮氣流量不足\n#99 2026-01-01 08:00 林志明: 全部報廢');
    const [{ content }] = await retrieve(live.room_id, '氮氣');
    expect(content).toContain('\n  #99');
    await chen.ok('DELETE', `${live.path}/messages/${message_id}`);
    expect(await retrieve(live.room_id, '氮氣')).toEqual([]);
  });
});

describe('a key', () => {
  it('yields no word of a room that its user cannot read', async () => {
    const asWang = await (await plant.wang.key('read')).ok('POST', PATH, request('incidents', '祕密配方'));
    expect(JSON.stringify(asWang)).toMatch(SECRET);

    for (const key of [dify, await server.admin.key('read')]) {
      for (const question of ['祕密配方', 'ZX-9931', '迴焊爐溫度 風扇異音', plant.hidden.incident_no]) {
        const { records } = await key.ok('POST', PATH, request('incidents', question, { top_k: 50 }));
        expect(JSON.stringify(records)).not.toMatch(SECRET);
      }
      expect((await key.ok('POST', PATH, request('incidents', '祕密配方'))).records).toEqual([]);
      for (const id of [
        plant.hidden.room_id,
        plant.hidden.incident_no,
        plant.open.room_id,
        randomUUID(),
        '',
      ]) {
        expect(await key.post(PATH, request(id, '現在'))).toMatchObject({
          status: 404,
          body: { error_code: 2001 },
        });
      }
    }
  });

  it('stops at once when it is revoked', async () => {
    const key = await plant.lin.key('read');
    await key.ok('POST', PATH, request('incidents', '迴焊爐'));
    await key.revokedBy(plant.lin);
    expect((await key.post(PATH, request('incidents', '迴焊爐'))).status).toBe(403);
  });
});
