import fc from 'fast-check';
import type { Client } from '#test/support/client.js';
import { eventually } from '#test/support/eventually.js';
import { startServer, type TestServer } from '#test/support/server.js';

let server: TestServer;
let user: Client;
let room;

beforeAll(async () => {
  server = await startServer({ RATE_LIMIT_PER_MINUTE: '0' });
  user = server.admin;
  room = await user.openRoom();
});
afterAll(() => server.close());

describe('bad input', () => {
  it.each([
    [{}, 'content 必須填入文字'],
    [{ content: ' \n' }, 'content 不可空白'],
    [{ content: '字'.repeat(20_001) }, 'content 最多 20000 個字'],
    [{ content: 'a\0b' }, 'content 含有無法儲存的字元'],
    [{ content: '\ud83d' }, 'content 含有無法儲存的字元'],
    [{ content: 'x', reply_to: '7' }, 'reply_to 格式不正確'],
  ])('is refused by field, over HTTP and the socket alike (%#)', async (body, wording) => {
    const answer = await user.post(`${room.path}/messages`, body);
    expect(answer).toMatchObject({
      status: 400,
      body: { code: 'validation_failed', message: expect.stringContaining(wording) },
    });
    expect(await (await user.connect()).ask('send_message', { room_id: room.room_id, ...body })).toEqual({
      ok: false,
      ...answer.body,
      request_id: expect.any(String),
    });
  });

  it('is explained in English on request', async () => {
    const answer = await user.request(
      'PATCH',
      room.path,
      { severity: 'huge', titel: 'x' },
      { 'Accept-Language': 'en' },
    );
    expect(answer.body.details).toEqual([
      { field: 'severity', message: 'must be one of low, medium, high, critical' },
      { field: 'titel', message: 'is not a field that can be set' },
    ]);
  });

  it.each([
    ['broken JSON', Buffer.from('{"title":'), 'application/json', 400, 'malformed_request'],
    ['a form', Buffer.from('title=x'), 'application/x-www-form-urlencoded', 415, 'unsupported_media_type'],
    [
      'JSON in Big5',
      Buffer.from('7b227469746c65223a22b0b1bef7227d', 'hex'),
      'application/json',
      415,
      'unsupported_media_type',
    ],
    [
      'over a megabyte',
      Buffer.from(JSON.stringify({ title: 'x'.repeat(2 ** 20) })),
      'application/json',
      413,
      'body_too_large',
    ],
  ])('names the cause when the body is %s', async (_, body, type, status, code) => {
    expect(await user.post('/api/rooms', body, { 'Content-Type': type })).toMatchObject({
      status,
      body: { code },
    });
  });

  it('does not include JSON with a byte-order mark', async () => {
    const answer = await user.post('/api/rooms', Buffer.from('\ufeff{"title":"停機"}'), {
      'Content-Type': 'application/json',
    });
    expect(answer.body.title).toBe('停機');
  });

  it('in the path has an error body too', async () => {
    expect((await user.get('/api/nothing')).body.code).toBe('not_found');
    expect((await user.get('/api/rooms/%FF')).body.code).toBe('malformed_request');
  });

  const awkward = fc.oneof(
    fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
    fc.constantFrom('\0', '\ud800', '', -1, 2 ** 31, 1e300, ['\0'], 'a@b\0', [
      '0000-01-01T00:00:00Z',
      crypto.randomUUID(),
    ]),
  );

  it('in any field of any route is never a fault of ours', async () => {
    const { message_id } = await user.say(room, 'x');
    const targets: [string, string, object, string[]][] = [
      ['POST', '/api/auth/login', { username: 'a', password: 'b' }, ['username', 'password']],
      ['POST', '/api/rooms', { title: 'x' }, ['title', 'lots', 'location', 'description', 'severity']],
      ['PATCH', room.path, {}, ['title', 'lots', 'status', 'resolution_notes']],
      ['POST', `${room.path}/members`, { user_id: 'a@b' }, ['user_id', 'role']],
      ['POST', `${room.path}/messages`, { content: 'x' }, ['content', 'client_id', 'reply_to']],
      ['PATCH', `${room.path}/messages/${message_id}`, {}, ['content', 'pinned']],
      ['POST', `${room.path}/read`, {}, ['seq']],
    ];
    const property = fc.asyncProperty(
      fc.constantFrom(...targets),
      fc.nat(),
      awkward,
      async ([method, path, valid, fields], pick, value) => {
        const answer = await user.request(method, path, { ...valid, [fields[pick % fields.length]!]: value });
        expect(answer.status).toBeLessThan(500);
      },
    );
    await fc.assert(property, { numRuns: 200 });
  });

  it('in any query or cursor is never a fault of ours', async () => {
    const lists = [
      '/api/rooms',
      '/api/users',
      ...['messages', 'messages/changes', 'members', 'files', 'reports'].map(
        (list) => `${room.path}/${list}`,
      ),
    ];
    const names = fc.constantFrom(
      'cursor',
      'cursor',
      'limit',
      'q',
      'lot',
      'after_seq',
      'before_seq',
      'after_revision',
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...lists),
      names,
      awkward,
      async (list, name, value) => {
        const text =
          name === 'cursor'
            ? Buffer.from(JSON.stringify(value)).toString('base64url')
            : String(typeof value === 'object' ? JSON.stringify(value) : value);
        expect((await user.get(`${list}?${new URLSearchParams({ [name]: text })}`)).status).toBeLessThan(500);
      },
    );
    await fc.assert(property, { numRuns: 300 });
  });

  it('on the socket is answered, whatever its shape', async () => {
    const socket = await user.connect();
    const property = fc.asyncProperty(
      fc.constantFrom('join_room', 'send_message', 'typing'),
      fc.oneof(awkward, fc.record({ room_id: awkward, content: awkward })),
      async (event, payload) => {
        expect((await socket.ask(event, payload)).code).toMatch(/^(validation_failed|room_not_found)$/);
      },
    );
    await fc.assert(property, { numRuns: 100 });
  });
});

describe('a fault of ours', () => {
  it("is logged under the request's id, and shows the caller no detail and the log no text", async () => {
    await server.sql("ALTER TABLE messages ADD CONSTRAINT spoilt CHECK (content NOT LIKE '機密%')");
    const { status, body, headers } = await user.post(`${room.path}/messages`, { content: '機密配方' });
    expect([status, body]).toEqual([
      500,
      {
        code: 'internal_error',
        message: '系統發生錯誤，請稍後再試',
        request_id: headers.get('X-Request-Id'),
      },
    ]);

    const logged = await eventually('the log', () =>
      server.command.logs.find(
        (line) => line.level === 'error' && line.request_id === headers.get('X-Request-Id'),
      ),
    );
    expect(JSON.stringify(logged)).toContain('spoilt');
    expect(server.command.output).not.toContain('機密');
    expect((await user.say(room, '下一則')).seq).toBe((await user.all(`${room.path}/messages`)).length);
  });
});

describe('the write limit', () => {
  it('is one for HTTP and the socket, for each user, and spares reads', async () => {
    const [hasty, calm] = [await server.user('甲'), await server.user('乙')];
    const shared = await user.openRoom({}, [hasty, calm]);
    await server.restart({ RATE_LIMIT_PER_MINUTE: '3' });
    const socket = await hasty.connect(shared);
    const bySocket = () => socket.ask('send_message', { room_id: shared.room_id, content: 'x' });
    await hasty.say(shared, 'x');
    await hasty.say(shared, 'x');
    expect((await bySocket()).ok).toBe(true);

    expect((await bySocket()).code).toBe('rate_limited');
    expect((await hasty.post(`${shared.path}/messages`, { content: 'x' })).status).toBe(429);
    expect((await hasty.get(shared.path)).status).toBe(200);
    expect((await calm.post(`${shared.path}/messages`, { content: 'x' })).status).toBe(201);
  });
});
