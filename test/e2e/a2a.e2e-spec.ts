import { randomUUID } from 'node:crypto';
import { Message, SendMessageRequest, TaskState } from '@a2a-js/sdk';
import * as current from '@a2a-js/sdk/client';
import * as legacy from 'a2a-sdk-0.3/client';
import type { Client } from '#test/support/client.js';
import { type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { furnishPlant, type Plant, SECRET } from '#test/support/fictional-plant.js';
import { startServer, type TestServer } from '#test/support/server.js';

let dify: DifyStandIn;
let server: TestServer;
let plant: Plant;

beforeAll(async () => {
  dify = await startDifyStandIn();
  server = await startServer({ DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey });
  plant = await furnishPlant(server);
});
beforeEach(() => dify.reset());
afterAll(async () => {
  await server.close();
  await dify.close();
});

const fetchAs =
  ({ token }: Client): typeof fetch =>
  (url, init) =>
    fetch(url, { ...init, headers: { ...init?.headers, Authorization: `Bearer ${token}` } });

/** The official client of 0.3, which finds the endpoint in the card. */
function connect(key: Client): Promise<any> {
  const transports = [new legacy.JsonRpcTransportFactory({ fetchImpl: fetchAs(key) })];
  return new legacy.ClientFactory({ transports }).createFromUrl(server.url);
}

const saying = (part: string | object, blocking = true) => ({
  message: {
    kind: 'message',
    role: 'user',
    messageId: randomUUID(),
    parts: [typeof part === 'string' ? { kind: 'text', text: part } : { kind: 'data', data: part }],
  },
  configuration: { blocking },
});
const rpc = async (key: Client, method: string, params: object) =>
  (await key.post('/a2a', { jsonrpc: '2.0', id: 1, method, params })).body;
const modelIsAsked = () => eventually('the model to be asked', () => dify.chatRequests.length > 0);

it('shows its card to anyone', async () => {
  expect(await server.anonymous.ok('GET', '/.well-known/agent-card.json')).toMatchObject({
    protocolVersion: '0.3.0',
    url: `${server.url}/a2a`,
    preferredTransport: 'JSONRPC',
    capabilities: { streaming: true },
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
    security: [{ bearer: [] }],
    skills: [{ id: 'find_incidents' }, { id: 'write_report' }],
  });
});

it('finds past incidents, for a read key', async () => {
  const agent = await connect(await plant.lin.key('read'));
  for (const asked of ['迴焊爐溫度過高，上次的報告怎麼說？', { query: 'E-4021', limit: 1 }]) {
    const { kind, parts } = await agent.sendMessage(saying(asked));
    expect([kind, parts[0].text]).toEqual(['message', expect.stringContaining('更換熱電偶後恢復生產')]);
    expect(parts[1].data.incidents[0].metadata.room_id).toBe(plant.past.room_id);
  }
  await expect(agent.sendMessage(saying(`請產生 ${plant.past.incident_no} 的報告`))).rejects.toThrow(
    'key_read_only',
  );
});

it('writes a report, and ends with its Markdown and a link to the Word file', async () => {
  const key = await plant.lin.key('write');
  const task = await (
    await connect(key)
  ).sendMessage(saying(`Write an 8D for ${plant.past.incident_no} in English`));
  expect(task).toMatchObject({ kind: 'task', contextId: plant.past.room_id, status: { state: 'completed' } });

  const path = `${plant.past.path}/reports/${task.id}`;
  expect(await key.ok('GET', path)).toMatchObject({ template: '8d', language: 'en' });
  const [markdown, word] = task.artifacts[0].parts;
  expect(markdown.text).toBe(await key.ok('GET', `${path}/markdown`));
  const download = await fetchAs(key)(word.file.uri);
  expect((await readDocx(Buffer.from(await download.arrayBuffer()))).text).toContain(plant.past.incident_no);
  expect((await rpc(key, 'tasks/cancel', { id: task.id })).error.code).toBe(-32002);
});

it('streams the job, to a cancel or to its end', async () => {
  const agent = await connect(await plant.lin.key('write'));
  const follow = async (onWriting: (id: string) => Promise<unknown>) => {
    const events: any[] = [];
    for await (const event of agent.sendMessageStream(saying({ room_id: plant.past.room_id }))) {
      events.push(event);
      if (event.status?.message?.messageId.endsWith('generating_content-write'))
        await onWriting(events[0].id);
    }
    return events;
  };

  dify.next(replies.hang());
  const cancelled = await follow((id) => modelIsAsked().then(() => agent.cancelTask({ id })));
  expect(cancelled.at(-1)).toMatchObject({
    kind: 'status-update',
    final: true,
    status: { state: 'canceled' },
  });
  expect((await plant.lin.ok('GET', `${plant.past.path}/reports/${cancelled[0].id}`)).error_code).toBe(
    'cancelled',
  );

  const finished = await follow(() => Promise.resolve());
  expect([finished[0], ...finished.slice(-2)]).toMatchObject([
    { kind: 'task' },
    { kind: 'artifact-update', artifact: { parts: [{ kind: 'text' }, { kind: 'file' }] } },
    { kind: 'status-update', final: true, status: { state: 'completed' } },
  ]);
});

it('keeps a task through a restart', async () => {
  const key = await plant.lin.key('write');
  dify.next(replies.hang());
  const { id } = await (await connect(key)).sendMessage(saying({ room_id: plant.past.room_id }, false));
  await modelIsAsked();
  await server.restart();

  const agent = await connect(key);
  const task = await eventually('the task to end', async () => {
    const now = await agent.getTask({ id });
    return now.status.state === 'completed' && now;
  });
  expect(task.artifacts[0].parts[0].text).toContain('迴焊爐');
});

it('answers the official client of 1.0 too', async () => {
  const transports = [
    new current.JsonRpcTransportFactory({ fetchImpl: fetchAs(await plant.lin.key('write')) }),
  ];
  const agent = await new current.ClientFactory({ transports }).createFromUrl(server.url);
  const parts = [{ text: `${plant.past.incident_no} 報告` }];
  const message = Message.toJSON(Message.fromJSON({ messageId: randomUUID(), role: 'ROLE_USER', parts }));
  expect(await agent.sendMessage(SendMessageRequest.fromJSON({ message }))).toMatchObject({
    status: { state: TaskState.TASK_STATE_COMPLETED },
  });
});

it("refuses bad input with JSON-RPC's codes", async () => {
  const key = await plant.lin.key('write');
  const codes = [
    (await key.post('/a2a', Buffer.from('{'), { 'Content-Type': 'application/json' })).body,
    await rpc(key, 'tasks/burn', {}),
    await rpc(key, 'message/send', {}),
    await rpc(key, 'message/send', saying(' ')),
    await rpc(key, 'message/send', saying({ room_id: plant.past.room_id, template: '9d' })),
    await rpc(key, 'tasks/get', { id: "'" }),
    await rpc(key, 'tasks/pushNotificationConfig/get', { id: randomUUID() }),
  ].map(({ error }) => error.code);
  expect(codes).toEqual([-32700, -32601, -32602, -32602, -32602, -32001, -32003]);
});

it('yields no word of a room that the key cannot read', async () => {
  const { hidden, hiddenReport, open, openReport } = plant;
  const heardBy = async (person: Client) => {
    const key = await person.key('write');
    const questions = [
      '祕密配方',
      'ZX-9931',
      '迴焊爐 風扇異音',
      `${hidden.incident_no} 報告`,
      { room_id: open.room_id },
    ];
    const answers = [
      ...questions.map((asked) => rpc(key, 'message/send', saying(asked))),
      ...[hiddenReport, openReport].flatMap(({ report_id }) =>
        ['tasks/get', 'tasks/resubscribe', 'tasks/cancel'].map((method) =>
          rpc(key, method, { id: report_id }),
        ),
      ),
    ];
    return JSON.stringify(await Promise.all(answers));
  };
  expect(await heardBy(plant.wang)).toMatch(SECRET);
  expect(await heardBy(plant.lin)).not.toMatch(SECRET);
  expect(await heardBy(server.admin)).not.toMatch(SECRET);
});

it('stops at once when the key is revoked, also in the middle of a stream', async () => {
  const key = await plant.lin.key('write');
  const agent = await connect(key);
  dify.next(replies.hang());
  const stream = agent.sendMessageStream(saying({ room_id: plant.live.room_id }));
  const { value: task } = await stream.next();
  await key.revokedBy(plant.lin);
  const drain = async () => {
    while (!(await stream.next()).done);
  };
  await expect(drain()).rejects.toThrow('key_refused');
  await expect(agent.getTask({ id: task.id })).rejects.toThrow('401');
});
