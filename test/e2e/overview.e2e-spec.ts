import { parse } from 'csv-parse/sync';
import type { Client } from '#test/support/client.js';
import { startServer, type TestServer } from '#test/support/server.js';

let server: TestServer;
let amy: Client, bob: Client;

/** Rooms cannot be opened in the past. */
async function incident(by: Client, facts: object, opened: string, minutes?: number) {
  const room = await by.openRoom(facts);
  if (minutes) await by.ok('PATCH', room.path, { status: 'resolved' });
  await server.sql(
    'UPDATE rooms SET created_at = $2, resolved_at = $2::timestamptz + make_interval(mins => $3) WHERE room_id = $1',
    [room.room_id, opened, minutes],
  );
  return room;
}

const csvOf = async (person: Client, query = '') =>
  parse((await person.get(`/api/overview/export${query}`)).bytes, { bom: true, columns: true }) as any[];

beforeAll(async () => {
  server = await startServer();
  [amy, bob] = await Promise.all([server.user('Amy'), server.user('Bob')]);
  const failure = { incident_type: 'equipment_failure' };
  await incident(amy, { ...failure, equipment: 'WB-07' }, '2026-03-01T00:00+08:00', 20);
  await incident(amy, { ...failure, equipment: 'WB-07' }, '2026-03-02T23:59+08:00', 100);
  await incident(amy, { ...failure, equipment: 'ｗｂ 07', severity: 'critical' }, '2026-03-03T00:00+08:00');
  await incident(bob, { equipment: '迴焊爐', visibility: 'open' }, '2026-03-02T09:00+08:00');
  await incident(bob, { title: '機密製程', equipment: '機密機台' }, '2026-03-02T10:00+08:00');
});
afterAll(() => server.close());

it('counts my incidents and the open ones, with one bar for a machine however it was typed', async () => {
  const overview = await amy.ok('GET', '/api/overview?to=2026-03-03');
  expect(overview).toMatchObject({
    from: '2026-03-01',
    count: 4,
    over_time: [{ count: 1 }, { count: 2, resolved: 1 }, { count: 1 }],
    time_to_resolve: { count: 2, median_minutes: 60 },
    by_equipment: [
      { equipment: 'WB-07', count: 3, cumulative_share: 0.75, total_minutes: 120 },
      { equipment: '迴焊爐', count: 1, cumulative_share: 1 },
    ],
    by_type: [
      { incident_type: 'equipment_failure', count: 3 },
      { incident_type: 'other', count: 1 },
    ],
    open_now: { count: 2, rooms: [{ severity: 'critical' }, { equipment: '迴焊爐' }] },
  });
  expect(JSON.stringify([overview, await csvOf(amy)])).not.toContain('機密');
});

it('narrows by local day, type and severity, while what is open now stays whole', async () => {
  const counts = async (query: string) => {
    const { count, open_now } = await amy.ok('GET', `/api/overview?${query}`);
    return [count, (await csvOf(amy, `?${query}`)).length, open_now.count];
  };
  expect(await counts('from=2026-03-02&to=2026-03-02')).toEqual([2, 2, 2]);
  expect(await counts('incident_type=other')).toEqual([1, 1, 1]);
  expect(await counts('severity=high')).toEqual([0, 0, 0]);
  expect((await amy.get('/api/overview?from=2026-03-02&to=2026-03-01')).body.details[0].field).toBe('from');
});

it("includes others' private rooms only for an administrator who asks", async () => {
  expect((await server.admin.ok('GET', '/api/overview?to=2026-03-03')).count).toBe(1);
  expect((await server.admin.ok('GET', '/api/overview?to=2026-03-03&all=true')).count).toBe(5);
  for (const path of ['/api/overview', '/api/overview/export']) {
    expect((await amy.get(`${path}?all=true`)).body.code).toBe('admin_only');
  }
});

it('exports UTF-8 that Excel knows, in local time, and audits it', async () => {
  const { bytes, headers } = await amy.get('/api/overview/export?to=2026-03-01&language=en');
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(headers.get('Content-Disposition')).toContain('incidents_2026-03-01.csv');
  expect(parse(bytes, { bom: true, columns: true })).toMatchObject([
    { Title: '三號線停機', 'Opened (Asia/Taipei)': '2026-03-01 00:00', 'Minutes to resolve': '20' },
  ]);
  const [entry] = await server.admin.all('/api/audit?action=overview_exported');
  expect(entry).toMatchObject({ actor: { user_id: amy.userId }, details: { rooms: 1 } });
});

it('leaves no cell to be taken for a formula, and no LOT for a number or a date', async () => {
  const carol = await server.user('Carol');
  const atRisk = [
    '=1+1',
    '+886 3',
    '-A1',
    '@SUM(A1)',
    '＝1+1',
    '\u200b=A1',
    '00123',
    '12E3',
    '3-5',
    'MAR-1',
    '1/2',
    '12:30',
    'TRUE',
  ];
  const plain = ['A2312-07', 'E3', '3號機', '他說 "停", =1', '第一行\n=第二行'];
  for (const text of [...atRisk, ...plain])
    await carol.openRoom({ description: text, equipment: text, severity: 'high' });
  await carol.openRoom({ title: '=1', location: '-2', lots: ['007'], severity: 'high' });

  const rows = await csvOf(carol, '?severity=high');
  expect(rows.pop()).toMatchObject({ 標題: "'=1", 地點: "'-2", LOT: "'007" });
  const expected = [...atRisk.map((text) => `'${text}`), ...plain];
  expect([rows.map((row) => row.說明), rows.map((row) => row.設備)]).toEqual([expected, expected]);
});
