import { Client } from '#test/support/client.js';
import { startDifyStandIn } from '#test/support/dify/index.js';
import { eventually } from '#test/support/eventually.js';
import { METRICS_TOKEN, scrape } from '#test/support/metrics.js';
import { PASSWORD, startServer, type TestServer } from '#test/support/server.js';
import { TestSocket } from '#test/support/socket.js';

let server: TestServer, dify, user: Client;

beforeAll(async () => {
  dify = await startDifyStandIn();
  server = await startServer({ METRICS_TOKEN, DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey });
  user = await server.user('艾美');
});
afterAll(() => Promise.all([server.close(), dify.close()]));

const logged = (requestId: string) =>
  eventually('the log', () => server.command.logs.find((line) => line.request_id === requestId));

describe('metrics', () => {
  it('are for administrators and for the token, which opens nothing else', async () => {
    const holder = new Client(server, '', METRICS_TOKEN);
    const callers = [
      server.anonymous,
      new Client(server, '', `${METRICS_TOKEN}x`),
      user,
      server.admin,
      holder,
    ];
    const answers = await Promise.all(callers.map((caller) => caller.get('/metrics')));
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 403, 200, 200]);
    expect(answers[4]!.headers.get('Content-Type')).toMatch(/^text\/plain;.*version=0\.0\.4/);
    expect((await holder.get('/api/rooms')).status).toBe(401);
  });

  it('count requests by pattern, sockets, jobs, stages and tokens', async () => {
    const room = await user.openRoom();
    await user.say(room, '三號線停機');
    const socket = await user.connect(room);
    await socket.ask('join_room', { room_id: 'none' });
    const report = await user.report(room);
    await socket.hears('report_generated');

    const metrics = await scrape(server);
    const route = 'method="POST",route="/api/rooms/:room_id/messages"';
    expect(metrics).toMatchObject({
      [`task_reporter_http_requests_total{${route},status="201"}`]: 1,
      [`task_reporter_http_request_duration_seconds_count{${route}}`]: 1,
      task_reporter_sockets: 1,
      'task_reporter_socket_events_total{event="join_room",result="ok"}': 1,
      'task_reporter_socket_events_total{event="join_room",result="room_not_found"}': 1,
      'task_reporter_queue_jobs{state="waiting"}': 0,
      'task_reporter_part_up{part="database"}': 1,
      'task_reporter_reports_total{writer="dify",result="completed"}': 1,
      'task_reporter_report_tokens_total{kind="prompt"}': report.prompt_tokens,
      'task_reporter_report_tokens_total{kind="completion"}': report.completion_tokens,
      process_resident_memory_bytes: expect.any(Number),
    });
    expect(Object.keys(metrics).filter((name) => name.includes('stage_duration_seconds_count'))).toHaveLength(
      4,
    );
  });

  it('take no label from what a caller sent', async () => {
    for (const path of ['/', '/assets/', '/api/', '/api/rooms/', '/metrics/', '/admin/queues/api/queues/'])
      await server.admin.get(`${path}made-up`);
    expect(Object.keys(await scrape(server)).join()).not.toContain('made-up');
  });
});

describe("a refusal's id leads to the log", () => {
  it('over HTTP, also for a body that cannot be read', async () => {
    const json = { 'Content-Type': 'application/json' };
    const answers = [await user.get('/api/nothing'), await user.post('/api/rooms', Buffer.from('{'), json)];
    for (const { status, body, headers } of answers) {
      expect(body.request_id).toBe(headers.get('X-Request-Id'));
      expect(await logged(body.request_id)).toMatchObject({ status, address: '127.0.0.1' });
    }
  });

  it('on the socket, with an id for each event and for the handshake', async () => {
    const socket = await user.connect();
    const [join, typing] = await Promise.all([socket.ask('join_room', {}), socket.ask('typing', {})]);
    const handshake = await server.anonymous.connect().catch((error) => error.data);
    const lines = await Promise.all([join, typing, handshake].map(({ request_id }) => logged(request_id)));
    expect(lines.map((line) => line.socket_event)).toEqual(['join_room', 'typing', 'connect']);
  });
});

describe('what a proxy says', () => {
  const forwarded = {
    'X-Forwarded-For': '198.51.100.1, 192.0.2.7',
    'X-Forwarded-Host': 'incidents.plant.test',
    'X-Forwarded-Proto': 'https',
    'X-Request-Id': 'id-from-the-proxy',
  };

  async function throughProxy(origin: string) {
    const signIn = { username: user.userId, password: PASSWORD };
    const { headers } = await server.anonymous.post('/api/auth/login', signIn, forwarded);
    const cookie = headers.get('Set-Cookie')!;
    const extraHeaders = { ...forwarded, Cookie: cookie.split(';')[0]!, Origin: origin };
    const socket = await TestSocket.connect(server.url, { extraHeaders }).catch(() => undefined);
    const { request_id, address } = await logged(headers.get('X-Request-Id')!);
    return {
      request_id,
      address,
      secure: cookie.includes('Secure'),
      write: (await server.anonymous.post('/api/rooms', { title: '停機' }, extraHeaders)).status,
      socketAddress: socket && (await logged((await socket.ask('typing', {})).request_id)).address,
    };
  }

  it('is ignored from anyone else', async () => {
    expect(await throughProxy('https://incidents.plant.test')).toEqual({
      request_id: expect.stringMatching(/^[\da-f-]{36}$/),
      address: '127.0.0.1',
      secure: false,
      write: 403,
      socketAddress: undefined,
    });
  });

  it('is believed from TRUSTED_PROXIES, over HTTP and the socket alike', async () => {
    await server.restart({ TRUSTED_PROXIES: '127.0.0.0/8' });
    expect(await throughProxy('https://incidents.plant.test')).toEqual({
      request_id: 'id-from-the-proxy',
      address: '192.0.2.7',
      secure: true,
      write: 201,
      socketAddress: '192.0.2.7',
    });
    for (const origin of ['http://incidents.plant.test', 'https://other.plant.test'])
      expect(await throughProxy(origin)).toMatchObject({ write: 403, socketAddress: undefined });
  });
});
