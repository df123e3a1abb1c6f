import { createDataSource } from '#libs/database';
import { resetPassword } from '#libs/users';
import { type AdApiStandIn, startAdApi } from '#test/support/directory/index.js';
import { ADMIN, PASSWORD, startServer, type TestServer } from '#test/support/server.js';
import { startRedis } from '#test/support/services.js';
import { systemProgram } from '#test/support/system-programs.js';

let api: AdApiStandIn;
let server: TestServer;
let settings: Record<string, string>;

beforeAll(async () => {
  api = await startAdApi();
  settings = {
    AD_API_URL: api.url,
    DIRECTORY_ADMINS: 'Boss@plant.example；other@plant.example',
    DIRECTORY_TIMEOUT_SECONDS: '30',
  };
  server = await startServer(settings);
});
afterEach(() => (api.answer = undefined));
afterAll(() => Promise.all([server.close(), api.close()]));

const login = (username: string, password = `pw ${username}`, at = server) =>
  at.anonymous.post('/api/auth/login', { username, password });
const codeOf = async (answer: Promise<{ body: any }>) => (await answer).body.code;
const goDown = () => (api.answer = (response) => response.writeHead(502).end('<html>Bad Gateway</html>'));

function employ(name: string, userInfo = {}) {
  api.people.set(name, {
    email: `${name}@plant.example`,
    name: null,
    officeLocation: null,
    jobTitle: null,
    ...userInfo,
  });
  return api.people.get(name)!.email;
}

describe('a directory account', () => {
  it('is made once by simultaneous first sign-ins, and is a member of rooms that invited it', async () => {
    const email = employ('amy', { email: 'amy.chen@plant.example' });
    const room = await server.admin.openRoom();
    await server.admin.ok('POST', `${room.path}/members`, { user_id: email });

    const answers = await Promise.all(['amy', 'PLANT\\amy', email].map((typed) => login(typed, 'pw amy')));
    for (const { body } of answers)
      expect(body.user).toMatchObject({
        user_id: email,
        display_name: email,
        source: 'directory',
        is_admin: false,
      });
    expect(await server.admin.all(`/api/audit?action=account_created&user_id=${email}`)).toHaveLength(1);
    expect((await (await server.signIn('amy', 'pw amy')).get(room.path)).status).toBe(200);
  });

  it('follows the directory, keeps its age, and shows its new name in later reports', async () => {
    employ('mei', { name: '林美玲', jobTitle: '技術員', officeLocation: '一廠' });
    const { user: first } = (await login('mei')).body;
    const mei = await server.signIn('mei', 'pw mei');
    const room = await mei.openRoom();
    await mei.say(room, '三號機停機，原因是皮帶斷裂');

    employ('mei', { name: '林美惠', jobTitle: '線長' });
    const { user } = (await login('mei')).body;
    expect(user).toEqual({
      ...first,
      display_name: '林美惠',
      job_title: '線長',
      office_location: null,
      last_login_at: expect.any(String),
    });
    const { body: markdown } = await mei.get(`${(await mei.report(room)).path}/markdown`);
    expect(JSON.stringify(markdown)).toContain('林美惠');
    expect(JSON.stringify(markdown)).not.toContain('林美玲');

    employ('mei');
    expect((await login('mei')).body.user.display_name).toBe('林美惠');
  });

  it('stays out once disabled here', async () => {
    const email = employ('gone');
    await login('gone');
    await server.admin.ok('PATCH', `/api/users/${email}`, { disabled: true });
    expect([await codeOf(login('gone')), await codeOf(login('gone', 'wrong'))]).toEqual([
      'account_disabled',
      'invalid_credentials',
    ]);
  });

  it('takes no password, name or role from here', async () => {
    const email = employ('fixed');
    const user = await server.signIn('fixed', 'pw fixed');
    const passwords = { current_password: 'pw fixed', new_password: PASSWORD };
    expect(await codeOf(user.post('/api/auth/password', passwords))).toBe('directory_account');
    for (const change of [{ password: PASSWORD }, { display_name: '別名' }, { is_admin: true }])
      expect(await codeOf(server.admin.patch(`/api/users/${email}`, change))).toBe('directory_account');
    const account = { user_id: email, display_name: '冒名', password: PASSWORD };
    expect(await codeOf(server.admin.post('/api/users', account))).toBe('user_exists');
  });

  it('is an administrator by the list, but cannot remove the last local one', async () => {
    employ('boss');
    const boss = await server.signIn('boss', 'pw boss');
    for (const change of [{ disabled: true }, { is_admin: false }, { source: 'directory' }])
      expect(await codeOf(boss.patch(`/api/users/${ADMIN}`, change))).toBe('last_admin');
  });

  it('leaves its password, even one typed as the name, in no table and no log', async () => {
    employ('quiet');
    await login('quiet');
    await login('pw quiet', 'quiet');
    await login('pw quiet@2026', 'quiet');
    goDown();
    await login('quiet');
    const rows = await Promise.all(
      ['users', 'sessions', 'audit_entries'].map((table) => server.sql(`SELECT * FROM ${table}`)),
    );
    expect(JSON.stringify(rows) + server.command.output).not.toContain('pw quiet');
  });
});

describe('a local account', () => {
  it('gets in while the directory is down, and its password never goes there', async () => {
    goDown();
    const asked = api.requests.length;
    for (const typed of [ADMIN, 'Admin', 'ａｄｍｉｎ＠example.com']) {
      expect((await login(typed, PASSWORD)).body.user.user_id).toBe(ADMIN);
      expect(await codeOf(login(typed, 'mistyped'))).toBe('invalid_credentials');
    }
    expect(api.requests).toHaveLength(asked);
  });

  it('is not taken over by a directory user with its address, even when it has no password', async () => {
    await server.sql(
      "INSERT INTO users (user_id, display_name, is_admin, disabled, created_at) VALUES ('sample@plant.example', '虛構', false, false, now())",
    );
    for (const email of [ADMIN, 'sample@plant.example']) {
      const before = await server.sql('SELECT * FROM users WHERE user_id = $1', [email]);
      employ('mallory', { email, name: '冒名' });
      expect(await codeOf(login('mallory'))).toBe('local_account_exists');
      expect(await codeOf(login(email, 'pw mallory'))).toBe('invalid_credentials');
      expect(await server.sql('SELECT * FROM users WHERE user_id = $1', [email])).toEqual(before);
    }
  });

  it('gives up its short name to a directory account that has signed in', async () => {
    await server.account('廠商', { user_id: 'tom@vendor.example' });
    employ('tom');
    expect((await login('PLANT\\tom', 'pw tom')).status).toBe(200);
    expect((await login('tom')).body.user.user_id).toBe('tom@plant.example');
    expect((await login('tom@vendor.example', PASSWORD)).status).toBe(200);
  });

  it('is moved to the directory and back by an administrator, with its rooms', async () => {
    const email = employ('mover');
    const local = await server.account('王小明', { user_id: email, is_admin: true });
    const room = await local.openRoom();
    const move = (change: object) => server.admin.patch(`/api/users/${email}`, change);

    expect((await move({ source: 'directory' })).body).toMatchObject({
      source: 'directory',
      is_admin: false,
    });
    expect((await local.get(room.path)).status).toBe(401);
    expect((await login(email, PASSWORD)).status).toBe(401);
    const moved = await server.signIn('mover', 'pw mover');
    expect((await moved.get(room.path)).status).toBe(200);

    expect((await move({ source: 'local' })).body.details[0].field).toBe('password');
    await move({ source: 'local', password: PASSWORD });
    expect((await moved.get(room.path)).status).toBe(401);
    expect([(await login(email, 'pw mover')).status, (await login(email, PASSWORD)).status]).toEqual([
      401, 200,
    ]);
  });
});

describe('the lock-out', () => {
  it('counts every spelling together, and then spares the directory', async () => {
    const email = employ('e2048', { email: 'kai.lin@plant.example' });
    await login('e2048');
    const spellings = ['e2048', 'PLANT\\e2048', 'e2048@plant.example', email, 'Ｅ２０４８'];
    for (const typed of [...spellings, ...spellings]) expect((await login(typed, 'wrong')).status).toBe(401);
    const asked = api.requests.length;
    expect(await codeOf(login('e2048'))).toBe('too_many_sign_ins');
    expect(api.requests).toHaveLength(asked);
  });

  it.each([3, 9])('neither counts nor forgets for an outage after %i wrong passwords', async (before) => {
    const name = `patient${before}`;
    employ(name);
    for (let guess = 0; guess < before; guess++) await login(name, 'wrong');
    goDown();
    for (let attempt = 0; attempt < 12; attempt++)
      expect(await codeOf(login(name))).toBe('directory_unavailable');
    api.answer = undefined;
    for (let guess = before; guess < 10; guess++) expect((await login(name, 'wrong')).status).toBe(401);
    expect((await login(name)).status).toBe(429);
  });

  const redisServer = systemProgram('redis-server');
  (redisServer ? describe : describe.skip)('on Redis', () => {
    it('lets ten guesses through, of many sent to two processes at once', async () => {
      const redis = await startRedis(redisServer!);
      const shared = {
        ...settings,
        ...redis.settings,
        DATABASE_URL: server.databaseUrl,
        RUN_WORKER: 'false',
      };
      const processes = await Promise.all([startServer(shared), startServer(shared)]);
      try {
        const answers = await Promise.all(
          Array.from({ length: 30 }, (_, guess) => login('target', `guess ${guess}`, processes[guess % 2])),
        );
        expect(api.requests.filter(({ username }) => username === 'target')).toHaveLength(10);
        expect(answers.filter(({ status }) => status === 429)).toHaveLength(20);
      } finally {
        await Promise.all(processes.map((process) => process.close()));
        await redis.close();
      }
    });
  });
});

describe("the operator's reset", () => {
  async function reset(address: string, password?: string) {
    const dataSource = await createDataSource(server.databaseUrl).initialize();
    return resetPassword(dataSource, address, password).finally(() => dataSource.destroy());
  }

  it('refuses what it cannot reset, and names the local administrators', async () => {
    const email = employ('theirs');
    await login('theirs');
    await expect(reset(email)).rejects.toThrow('is a directory account');
    await expect(reset('root')).rejects.toThrow(`There is no account root. Local administrators: ${ADMIN}`);
    await expect(reset(ADMIN, 'short')).rejects.toThrow('8 to 256 characters');
  });

  it('promotes nobody while an administrator is left', async () => {
    const { userId } = await server.user('王小明');
    expect(await reset(userId, 'chosen by the operator')).toMatchObject({ enabled: false, promoted: false });
    expect((await login(userId, 'chosen by the operator')).body.user.is_admin).toBe(false);
  });

  it('rescues an installation whose only administrator is locked out, disabled and demoted', async () => {
    for (let guess = 0; guess < 10; guess++) await login(ADMIN, 'wrong');
    await server.sql('UPDATE users SET disabled = true, is_admin = false WHERE user_id = $1', [ADMIN]);

    const { password, ...done } = await reset(' Admin@Example.com');
    expect(done).toEqual({ userId: ADMIN, enabled: true, promoted: true });
    expect((await server.admin.get('/api/auth/me')).status).toBe(401);
    server.admin = await server.signIn(ADMIN, password);
    const [latest] = await server.admin.all('/api/audit?action=password_reset');
    expect(latest).toMatchObject({ actor: null, subject: { user_id: ADMIN }, address: null });
  });
});
