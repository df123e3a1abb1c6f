import { eventually } from '#test/support/eventually.js';
import { ADMIN, PASSWORD, startServer, type TestServer } from '#test/support/server.js';
import { TestSocket } from '#test/support/socket.js';

let server: TestServer;
beforeAll(async () => (server = await startServer()));
afterAll(() => server.close());

const login = (username: string, password = PASSWORD, headers = {}) =>
  server.anonymous.post('/api/auth/login', { username, password }, headers);

describe('signing in', () => {
  it('takes the address in any case and with spaces, and notes the time', async () => {
    const { status, body } = await login(` ${ADMIN.toUpperCase()} `);
    expect(status).toBe(200);
    expect(body.user).toMatchObject({
      user_id: ADMIN,
      is_admin: true,
      last_login_at: expect.stringMatching(/Z$/),
    });
    expect(body.user.last_login_at > body.user.created_at).toBe(true);
  });

  it('takes a password typed in full-width characters', async () => {
    expect((await login(ADMIN, 'ｃｏｒｒｅｃｔ　ｈｏｒｓｅ　ｂａｔｔｅｒｙ')).status).toBe(200);
  });

  it('answers a wrong password and an unknown account alike, in the language asked for', async () => {
    const wrong = await login(ADMIN, 'wrong');
    expect(wrong).toMatchObject({
      status: 401,
      body: { code: 'invalid_credentials', message: '帳號或密碼錯誤' },
    });
    expect((await login('nobody@example.com')).body).toEqual({
      ...wrong.body,
      request_id: expect.any(String),
    });
    expect((await login(ADMIN, 'wrong', { 'Accept-Language': 'en-US,zh-TW;q=0.8' })).body.message).toBe(
      'Wrong account or password',
    );
    expect((await login(ADMIN, 'wrong', { 'Accept-Language': 'zh-TW,en;q=0.8' })).body.message).toBe(
      '帳號或密碼錯誤',
    );
  });

  it('stores and logs neither the token nor the password', async () => {
    const { token } = (await login(ADMIN)).body;
    const stored = JSON.stringify(await server.sql('SELECT * FROM sessions JOIN users USING (user_id)'));
    for (const secret of [token, PASSWORD]) expect(stored + server.command.output).not.toContain(secret);
  });

  it('locks one account after ten failures in a row, even if they come at once, until a reset', async () => {
    const { userId } = await server.user('王小明');
    for (let attempt = 0; attempt < 9; attempt++) await login(userId, 'wrong');
    expect((await login(userId)).status).toBe(200);

    const answers = await Promise.all(Array.from({ length: 12 }, () => login(userId, 'wrong')));
    expect(answers.filter(({ status }) => status === 401)).toHaveLength(10);
    const locked = await login(userId);
    expect(locked).toMatchObject({ status: 429, body: { code: 'too_many_sign_ins' } });
    expect(Number(locked.headers.get('Retry-After'))).toBeGreaterThan(0);
    expect(locked.body.message).toContain('15 分鐘');
    expect((await login(ADMIN)).status).toBe(200);

    await server.admin.ok('PATCH', `/api/users/${userId}`, { password: 'reset by an administrator' });
    expect((await login(userId, 'reset by an administrator')).status).toBe(200);
  });
});

describe('the cookie', () => {
  let Cookie: string;
  beforeAll(async () => (Cookie = (await login(ADMIN)).headers.get('Set-Cookie')!.split(';')[0]!));

  it('is out of reach of scripts, and names the port', async () => {
    const header = (await login(ADMIN)).headers.get('Set-Cookie');
    expect(header).toMatch(new RegExp(`^task_reporter_${new URL(server.url).port}=.*HttpOnly; SameSite=Lax`));
    expect((await server.anonymous.get('/api/auth/me', { Cookie })).body.user_id).toBe(ADMIN);
  });

  it.each([{}, { Origin: 'null' }, { Origin: 'http://127.0.0.1:1' }, { Referer: 'http://other.invalid/' }])(
    'neither writes nor opens a socket with %j',
    async (from) => {
      const headers = { Cookie, ...from } as Record<string, string>;
      expect(await server.anonymous.post('/api/rooms', { title: 'x' }, headers)).toMatchObject({
        status: 403,
        body: { code: 'foreign_origin' },
      });
      await expect(TestSocket.connect(server.url, { extraHeaders: headers })).rejects.toMatchObject({
        data: { code: 'foreign_origin' },
      });
    },
  );

  it('does both from our own pages', async () => {
    const headers = { Cookie, Origin: server.url };
    expect((await server.anonymous.post('/api/rooms', { title: 'x' }, headers)).status).toBe(201);
    expect((await TestSocket.connect(server.url, { extraHeaders: headers })).io.connected).toBe(true);
  });
});

describe('a session', () => {
  it('ends with its sockets at sign-out, and leaves the others', async () => {
    const phone = await server.user('王小明');
    const desk = await server.signIn(phone.userId);
    const [phoneSocket, deskSocket] = [await phone.connect(), await desk.connect()];
    expect((await phone.post('/api/auth/logout')).status).toBe(204);
    await phoneSocket.disconnected();
    await deskSocket.settled();
    expect([(await phone.get('/api/auth/me')).status, (await desk.get('/api/auth/me')).status]).toEqual([
      401, 200,
    ]);
  });

  it('ends everywhere at a password change, which needs the current password', async () => {
    const user = await server.user('王小明');
    const socket = await user.connect();
    const change = (current_password: string) =>
      user.post('/api/auth/password', { current_password, new_password: '新的密碼很長很長' });
    expect((await change('wrong')).body.code).toBe('wrong_password');

    const { token } = (await change(PASSWORD)).body;
    await socket.disconnected();
    expect((await user.get('/api/auth/me')).status).toBe(401);
    expect((await user.get('/api/auth/me', { Authorization: `Bearer ${token}` })).status).toBe(200);
    expect([
      (await login(user.userId)).status,
      (await login(user.userId, '新的密碼很長很長')).status,
    ]).toEqual([401, 200]);
  });

  it.each([{ disabled: true }, { password: 'set by an administrator' }, { is_admin: false }])(
    'ends when an administrator sets %j',
    async (change) => {
      const user = await server.account('王小明', { is_admin: true });
      const socket = await user.connect();
      await server.admin.ok('PATCH', `/api/users/${user.userId}`, change);
      await socket.disconnected();
      expect((await user.get('/api/auth/me')).status).toBe(401);
    },
  );

  it('expires, with its sockets', async () => {
    const user = await server.user('王小明');
    await server.sql("UPDATE sessions SET expires_at = now() + interval '3 seconds' WHERE user_id = $1", [
      user.userId,
    ]);
    await (await user.connect()).disconnected();
    const refused = await eventually('the expiry', async () => (await user.get('/api/auth/me')).body.code);
    expect(refused).toBe('unauthenticated');
  });
});

describe('accounts', () => {
  it('are created once', async () => {
    const account = { user_id: 'Mei@Plant', display_name: '美玲', password: PASSWORD };
    const answers = await Promise.all([1, 2].map(() => server.admin.post('/api/users', account)));
    expect(answers.map(({ body }) => body.code ?? body.user_id).sort()).toEqual(['mei@plant', 'user_exists']);
  });

  it('change only in the fields that are sent', async () => {
    const { userId } = await server.account('王小明', { job_title: '線長', office_location: '二廠' });
    await server.admin.ok('PATCH', `/api/users/${userId}`, { display_name: '王大明', office_location: null });
    expect((await login(userId)).body.user).toMatchObject({
      display_name: '王大明',
      job_title: '線長',
      office_location: null,
    });
  });

  it('are found by a part of the name, in which % is only a character', async () => {
    await Promise.all(['良率100%小組', '良率1000小組'].map((name) => server.user(name)));
    const names = async (q: string) =>
      (await server.admin.all(`/api/users?limit=1&q=${encodeURIComponent(q)}`))
        .map((user) => user.display_name)
        .sort();
    expect(await names('良率')).toEqual(['良率100%小組', '良率1000小組']);
    expect(await names('100%')).toEqual(['良率100%小組']);
  });

  it('once disabled cannot sign in, and are listed only to an administrator who asks', async () => {
    const [{ userId }, colleague] = [await server.user('離職者'), await server.user('同事')];
    await server.admin.ok('PATCH', `/api/users/${userId}`, { disabled: true });
    expect((await login(userId)).body.code).toBe('account_disabled');
    expect(await colleague.all(`/api/users?q=${userId}`)).toEqual([]);
    expect((await colleague.get('/api/users?include_disabled=true')).status).toBe(403);
    expect(await server.admin.all(`/api/users?include_disabled=true&q=${userId}`)).toHaveLength(1);
  });

  it('always include an administrator', async () => {
    await server.sql('UPDATE users SET is_admin = false WHERE user_id <> $1', [ADMIN]);
    for (const change of [{ disabled: true }, { is_admin: false }]) {
      expect((await server.admin.patch(`/api/users/${ADMIN}`, change)).body.code).toBe('last_admin');
    }
  });
});
