import { Client as McpClient, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import type { Client } from '#test/support/client.js';
import { eventually } from '#test/support/eventually.js';
import { furnishPlant, type Plant, SECRET } from '#test/support/fictional-plant.js';
import { startServer, type TestServer } from '#test/support/server.js';

const LONGEST_RESULT = 20_000;

let server: TestServer;
let plant: Plant;
const clients: McpClient[] = [];

beforeAll(async () => {
  server = await startServer();
  plant = await furnishPlant(server);
});
afterAll(async () => {
  await Promise.all(clients.map((client) => client.close()));
  await server.close();
});

async function connect({ token }: Client, options: object = {}) {
  const client = new McpClient({ name: 'test', version: '1' }, options);
  clients.push(client);
  const requestInit = { headers: { Authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(new URL('/mcp', server.url), { requestInit }));
  const attempt = async (name: string, input: Record<string, unknown>) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return { text: (content as any)[0].text as string, isError };
  };
  const call = async (name: string, input: Record<string, unknown>) => {
    const { text, isError } = await attempt(name, input);
    if (isError) throw new Error(text);
    expect(text.length).toBeLessThan(LONGEST_RESULT);
    return JSON.parse(text);
  };
  return { client, attempt, call };
}

describe.each([
  ['2025, as Dify speaks it', { supportedProtocolVersions: ['2025-06-18'] }, '2025-06-18'],
  ['2026', { versionNegotiation: { mode: 'auto' } }, '2026-07-28'],
])('in the protocol of %s', (_, options, version) => {
  it('an agent finds the last time, reads the room, posts, and gets a report', async () => {
    const { client, call } = await connect(await plant.lin.key('write'), options);
    expect(client.getNegotiatedProtocolVersion()).toBe(version);
    const { tools } = await client.listTools();
    expect(tools.map(({ name, annotations }) => [name, annotations?.readOnlyHint])).toEqual([
      ['search_incidents', true],
      ['find_similar_incidents', true],
      ['read_room', true],
      ['read_report', true],
      ['post_message', false],
      ['generate_report', false],
    ]);

    const { incidents, hits } = await call('search_incidents', { query: 'E-4021' });
    expect(incidents[0]).toMatchObject({
      room_id: plant.past.room_id,
      content: expect.stringContaining('更換熱電偶'),
    });
    expect(hits).toMatchObject([{ room_id: plant.past.room_id, seq: 2 }]);

    const room = await plant.lin.openRoom({ title: '迴焊爐溫度過高', equipment: 'RF-02' });
    const room_id = room.incident_no;
    expect((await call('find_similar_incidents', { room_id })).incidents).toContainEqual(
      expect.objectContaining({
        room_id: plant.past.room_id,
        resolution: expect.objectContaining({ source: 'notes' }),
      }),
    );
    const message = { room_id, content: '請先檢查熱電偶，已停機', client_id: 'once' };
    expect(await call('post_message', message)).toEqual(await call('post_message', message));
    expect((await call('read_room', { room_id })).messages).toEqual([
      expect.stringMatching(/^#1 .* 林志明: 請先檢查/),
    ]);

    const { report_id } = await call('generate_report', { room_id, template: '8d' });
    const report = await eventually('the report', async () => {
      const read = await call('read_report', { room_id, report_id });
      return read.status === 'completed' && read;
    });
    expect(report).toMatchObject({ approved: false, markdown: expect.stringMatching(/D4[^]*待補/) });
    expect(await call('read_report', { room_id })).toEqual(report);
    expect((await plant.lin.get(report.word_url.replace(server.url, ''))).status).toBe(200);
  });
});

it('gives a long room and a long report in bounded pages that miss nothing', async () => {
  const { lin } = plant;
  const { call } = await connect(await lin.key('read'));
  const room = await lin.openRoom({ description: '長'.repeat(20_000) });
  for (let index = 0; index < 40; index++) await lin.say(room, '溫度偏高。'.repeat(1000));

  const seqs: number[] = [];
  for (let before_seq: number | null | undefined; before_seq !== null;) {
    const page = await call('read_room', { room_id: room.room_id, limit: 200, before_seq });
    seqs.unshift(...page.messages.map((line: string) => parseInt(line.slice(1))));
    before_seq = page.earlier_before_seq;
  }
  expect(seqs).toEqual(Array.from({ length: 40 }, (_, index) => index + 1));

  const report = await lin.report(room);
  const pages: string[] = [];
  for (let offset = 0; offset !== null;) {
    const page = await call('read_report', { room_id: room.room_id, offset });
    pages.push(page.markdown);
    offset = page.next_offset;
  }
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.join('')).toBe(await lin.ok('GET', `${report.path}/markdown`));
});

it('refuses a read key the tools that write, and bad input by name', async () => {
  const { attempt } = await connect(await plant.lin.key('read'));
  const { room_id, path } = plant.live;
  const before = await plant.lin.ok('GET', path);
  for (const tool of ['post_message', 'generate_report']) {
    expect(await attempt(tool, { room_id, content: 'x' })).toEqual({
      isError: true,
      text: expect.stringMatching(/^key_read_only/),
    });
  }
  expect([await plant.lin.ok('GET', path), await plant.lin.all(`${path}/reports`)]).toEqual([before, []]);
  expect((await attempt('read_room', { room_id, limit: 0 })).text).toContain('limit');
  expect((await attempt('read_room', { room_id: "'" })).text).toMatch(/^room_not_found/);
});

it('yields no word of a room that the key cannot read', async () => {
  const { hidden, hiddenReport, open, openReport, live } = plant;
  const asked: [string, Record<string, unknown>][] = [
    ...['祕密配方', 'ZX-9931', '迴焊爐', '風扇異音'].map((query) => ['search_incidents', { query }] as any),
    [
      'find_similar_incidents',
      { room_id: (await plant.lin.openRoom({ title: '迴焊爐溫度過高 風扇異音' })).room_id },
    ],
    ['read_report', { room_id: live.room_id, report_id: hiddenReport.report_id }],
    ['read_report', { room_id: open.room_id, report_id: openReport.report_id }],
    ...[hidden.room_id, hidden.incident_no, open.room_id].flatMap((room_id) =>
      ['read_room', 'read_report', 'find_similar_incidents'].map((tool) => [tool, { room_id }] as any),
    ),
  ];
  const heardBy = async (person: Client) => {
    const { attempt } = await connect(await person.key('write'));
    return JSON.stringify(await Promise.all(asked.map((call) => attempt(...call))));
  };
  expect(await heardBy(plant.wang)).toMatch(SECRET);
  expect(await heardBy(plant.lin)).not.toMatch(SECRET);
  expect(await heardBy(server.admin)).not.toMatch(SECRET);
});

it('stops a connected client at once when its key is revoked', async () => {
  const key = await plant.lin.key('read');
  const { call } = await connect(key);
  await call('read_room', { room_id: plant.live.room_id });
  await key.revokedBy(plant.lin);
  await expect(call('read_room', { room_id: plant.live.room_id })).rejects.toThrow(
    /unauthenticated|401|Unauthorized/,
  );
});
