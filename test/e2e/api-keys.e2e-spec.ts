import { Client } from '#test/support/client.js';
import { allRows } from '#test/support/databases.js';
import { PASSWORD, startServer, type TestServer } from '#test/support/server.js';
import { TestSocket } from '#test/support/socket.js';

const LIMIT = 40;

let server: TestServer;
let lin: Client, chen: Client;

beforeAll(async () => {
  server = await startServer({ API_KEY_RATE_LIMIT_PER_MINUTE: String(LIMIT), LOG_LEVEL: 'debug' });
});
beforeEach(async () => {
  [lin, chen] = [await server.user('林志明'), await server.user('陳怡君')];
});
afterAll(() => server.close());

const refusal = ({ status, body }) => [status, body.code];

describe('an API key', () => {
  it('is shown once, stored hashed, listed with its last use, and stops when revoked', async () => {
    const { status, body: made } = await lin.post('/api/api-keys', { name: 'Dify 知識庫', scope: 'read' });
    const { key, ...listed } = made;
    expect([status, listed.last_used_at, key.startsWith(listed.prefix)]).toEqual([201, null, true]);
    expect(await lin.all('/api/api-keys')).toEqual([listed]);

    const program = new Client(server, lin.userId, key);
    expect((await program.ok('GET', '/api/auth/me')).user_id).toBe(lin.userId);
    expect((await lin.all('/api/api-keys'))[0].last_used_at).toEqual(expect.any(String));
    expect(JSON.stringify(await allRows(server.databaseUrl)) + server.command.output).not.toContain(
      key.slice(10),
    );

    expect(await chen.all('/api/api-keys')).toEqual([]);
    expect(refusal(await chen.delete(`/api/api-keys/${made.key_id}`))).toEqual([404, 'api_key_not_found']);
    await lin.ok('DELETE', `/api/api-keys/${made.key_id}`);
    expect(refusal(await program.get('/api/rooms'))).toEqual([401, 'unauthenticated']);
    expect(await lin.all('/api/api-keys')).toEqual([]);
  });

  it("has none of its maker's powers as an administrator", async () => {
    const room = await lin.openRoom();
    const program = await server.admin.key('write');
    expect((await program.ok('GET', '/api/auth/me')).is_admin).toBe(false);
    expect(refusal(await program.get(room.path))).toEqual([403, 'room_forbidden']);
    for (const path of ['/api/rooms?all=true', '/api/audit', '/api/search?q=a&all=true']) {
      expect(refusal(await program.get(path))).toEqual([403, 'admin_only']);
    }
  });

  it('is no session: not in a cookie, on the socket, for a password or for a signature', async () => {
    const program = await chen.key('write');
    const cookie = (await lin.post('/api/auth/login', { username: chen.userId, password: PASSWORD })).headers
      .get('Set-Cookie')!
      .replace(/=.*/, `=${program.token}`);
    expect((await server.anonymous.get('/api/rooms', { Cookie: cookie })).status).toBe(401);
    await expect(TestSocket.connect(server.url, { auth: { token: program.token } })).rejects.toMatchObject({
      data: { code: 'unauthenticated' },
    });

    const room = await lin.openRoom({}, [chen]);
    await lin.say(room, '三號線已停機');
    const report = await lin.report(room);
    await lin.ok('POST', `${report.path}/submit`, { version: 1, approver_id: chen.userId });
    expect(refusal(await program.post(`${report.path}/approve`, { version: 1 }))).toEqual([
      403,
      'session_only',
    ]);
  });

  it('rests while its account is disabled, and can be revoked by an administrator', async () => {
    const program = await lin.key('read');
    await server.admin.ok('PATCH', `/api/users/${lin.userId}`, { disabled: true });
    expect((await program.get('/api/rooms')).status).toBe(401);
    await server.admin.ok('PATCH', `/api/users/${lin.userId}`, { disabled: false });
    expect((await program.get('/api/rooms')).status).toBe(200);

    expect(refusal(await chen.get('/api/api-keys?all=true'))).toEqual([403, 'admin_only']);
    expect((await server.admin.all('/api/api-keys?all=true&limit=1'))[0].user_name).toBe('林志明');
    await program.revokedBy(server.admin);
    expect((await program.get('/api/rooms')).status).toBe(401);
  });

  it("has an allowance of its own, which leaves its maker's alone", async () => {
    const [busy, other] = [await lin.key('read'), await lin.key('read')];
    const answers = await Promise.all(Array.from({ length: LIMIT + 2 }, () => busy.get('/api/rooms')));
    const refused = answers.filter(({ status }) => status === 429);
    expect(refused.map(({ headers }) => headers.has('Retry-After'))).toEqual([true, true]);
    expect([
      (await other.get('/api/rooms')).status,
      (await lin.post('/api/rooms', { title: 'x' })).status,
    ]).toEqual([200, 201]);
  });

  it('is named in the audit trail beside what it did', async () => {
    const program = await lin.key('write');
    await program.openRoom();
    await lin.openRoom();
    await program.revokedBy(lin);
    const entries = await server.admin.all(`/api/audit?user_id=${lin.userId}`);
    expect(entries.slice(0, 5).map(({ action, api_key }) => [action, api_key?.name])).toEqual([
      ['api_key_revoked', undefined],
      ['room_opened', undefined],
      ['room_opened', 'write'],
      ['api_key_used', 'write'],
      ['api_key_created', undefined],
    ]);
  });
});

describe('an alarm', () => {
  const raise = (by: Client, external_ref: string, fields = {}) =>
    by.post('/api/rooms', { title: 'RF-02 過溫', external_ref, ...fields });

  it('that chatters opens one room, and another only once that is resolved', async () => {
    const machine = await lin.key('write');
    const answers = await Promise.all(Array.from({ length: 8 }, () => raise(machine, 'RF-02/E-4021')));
    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(7).fill(200), 201]);
    const rooms = await lin.all('/api/rooms');
    expect(rooms).toMatchObject([{ external_ref: 'RF-02/E-4021' }]);
    expect(new Set(answers.map(({ body }) => body.room_id))).toEqual(new Set([rooms[0].room_id]));

    const first = `/api/rooms/${rooms[0].room_id}`;
    await lin.ok('PATCH', first, { status: 'resolved' });
    const second = await raise(machine, 'RF-02/E-4021');
    expect(second.status).toBe(201);
    await lin.ok('PATCH', first, { status: 'active' });
    expect((await raise(machine, 'RF-02/E-4021')).body.room_id).toBe(second.body.room_id);
  });

  it("finds an open room of someone else's, and never a private one", async () => {
    await raise(lin, 'private');
    expect((await raise(chen, 'private')).status).toBe(201);
    const { body } = await raise(lin, 'open', { visibility: 'open' });
    expect((await raise(chen, 'open')).body).toMatchObject({ room_id: body.room_id, my_role: null });
  });
});
