import {
  type AdApiStandIn,
  directoryOf,
  outcomeOf,
  startActiveDirectory,
  startAdApi,
} from '#test/support/directory/index.js';

describe('Active Directory over LDAP, with no service account', () => {
  const dnOf = (name: string) => `CN=${name},DC=corp,DC=example`;
  const user = (name: string, more = {}) => ({
    dn: dnOf(name),
    objectClass: ['person', 'user'],
    sAMAccountName: name,
    ...more,
  });
  const STATES = [
    ['530', 'directory_account_disabled'],
    ['531', 'directory_account_disabled'],
    ['532', 'directory_password_expired'],
    ['533', 'directory_account_disabled'],
    ['701', 'directory_account_disabled'],
    ['773', 'directory_password_expired'],
    ['775', 'directory_account_locked'],
  ];
  let ad: Awaited<ReturnType<typeof startActiveDirectory>>;
  const directory = () => directoryOf({ ...ad.settings, LDAP_ADMIN_GROUP: dnOf('Admins') });

  beforeAll(async () => {
    ad = await startActiveDirectory([
      user('achen', {
        dn: dnOf('陳\\, 怡君'),
        mail: 'amy@example.com',
        userPrincipalName: 'amy.chen@example.com',
      }),
      { dn: dnOf('Amy at home'), objectClass: ['person', 'contact'], mail: 'amy@example.com' },
      user('e1024', { userPrincipalName: 'E1024@example.com' }),
      ...STATES.map(([state]) => user(`user${state}`, { state })),
      { dn: dnOf('Admins'), objectClass: 'group', member: dnOf('IT') },
      { dn: dnOf('IT'), objectClass: 'group', member: dnOf('陳\\, 怡君') },
    ]);
  });
  afterAll(() => ad.close());

  it.each(['achen', 'CORP\\achen', 'achen@corp.example', 'amy.chen@example.com'])(
    'takes %s, and sees a group within a group',
    async (typed) => {
      expect(await outcomeOf(directory(), typed, 'pw achen')).toMatchObject({
        address: 'amy@example.com',
        isAdmin: true,
      });
      expect(await outcomeOf(directory(), typed, 'wrong')).toBe('wrong');
    },
  );

  it('takes the principal name for the address of someone with no mail', async () => {
    expect(await outcomeOf(directory(), 'e1024', 'pw e1024')).toMatchObject({
      address: 'e1024@example.com',
      isAdmin: false,
    });
  });

  it("does not take a trusted domain's namesake for this domain's person", async () => {
    expect(await outcomeOf(directory(), 'OTHER\\achen', 'other')).toBe('wrong');
  });

  it.each(STATES)('tells error %s from a wrong password', async (state, code) => {
    expect(await outcomeOf(directory(), `user${state}`, `pw user${state}`)).toBe(code);
  });

  it('is recognised by the check', async () => {
    expect((await directory().check()).proved).toContain('it holds the domain of DC=corp,DC=example');
  });

  it("does not blame a person for the service account's expired password", async () => {
    const expired = directoryOf({
      ...ad.settings,
      LDAP_BIND_DN: 'CORP\\user532',
      LDAP_BIND_PASSWORD: 'pw user532',
    });
    await expect(outcomeOf(expired, 'achen', 'pw achen')).rejects.toThrow('refused the service account');
  });
});

describe('the AD API', () => {
  const userInfo = { email: ' Amy@Plant.example', name: '陳怡君', officeLocation: null, jobTitle: '線長' };
  let api: AdApiStandIn;
  beforeAll(async () => (api = await startAdApi()));
  afterAll(() => api.close());

  function outcomeWith(status: number, body: unknown, headers = {}) {
    api.answer = (response) =>
      response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
    return outcomeOf(directoryOf({ AD_API_URL: api.url }), 'amy', 'the secret');
  }

  it.each([
    { userInfo },
    { success: true, error: null, data: { userInfo } },
    `\ufeff${JSON.stringify({ userInfo })}`,
  ])('accepts with %j', async (body) => {
    expect(await outcomeWith(200, body)).toEqual({
      address: 'amy@plant.example',
      accountName: 'amy',
      name: '陳怡君',
      officeLocation: null,
      jobTitle: '線長',
      isAdmin: false,
    });
  });

  it('mends details that no account could have, but needs an address', async () => {
    const odd = {
      email: 'amy@plant.example',
      name: ' 陳\r\n怡君\0',
      officeLocation: 7,
      jobTitle: '長'.repeat(300),
    };
    expect(await outcomeWith(200, { userInfo: odd })).toMatchObject({
      name: '陳 怡君',
      officeLocation: null,
      jobTitle: '長'.repeat(100),
    });
    expect(await outcomeWith(200, { userInfo: { ...userInfo, email: null } })).toBe(
      'directory_address_missing',
    );
  });

  it.each([
    [401, '<html>Unauthorized</html>'],
    [403, { userInfo }],
    [400, { success: false }],
    [200, { success: false, userInfo }],
    [200, { data: { authenticated: false, userInfo } }],
    [200, { status: 'FAILED', data: { userInfo } }],
    [200, { message: '帳號或密碼錯誤' }],
  ])('means a wrong password by %i %j', async (status, body) => {
    expect(await outcomeWith(status, body)).toBe('wrong');
  });

  it.each([
    [500, { success: false, echo: 'the secret' }, 'answered 500'],
    [429, {}, 'answered 429'],
    [404, { error: 'no such route' }, 'Check that AD_API_URL'],
    [200, '<html>the secret</html>', 'not a web page'],
    [200, '', 'other than a JSON object'],
  ])('is down when it answers %i %j', async (status, body, advice) => {
    const { message } = await outcomeWith(status, body).catch((error) => error);
    expect(message).toContain(advice);
    expect(message).not.toContain('secret');
  });

  it('is not followed to another URL', async () => {
    await expect(outcomeWith(307, '', { Location: '/elsewhere' })).rejects.toThrow('follows no redirect');
    expect(api.requests.map(({ path }) => path)).not.toContain('/elsewhere');
  });

  it('is given up on when its answer never starts, never ends, or is huge', async () => {
    const impatient = directoryOf({ AD_API_URL: api.url, DIRECTORY_TIMEOUT_SECONDS: '0.2' });
    for (api.answer of [() => undefined, (response) => response.write('{')])
      await expect(outcomeOf(impatient, 'amy', 'x')).rejects.toThrow('No answer within 200 ms');
    await expect(outcomeWith(200, ' '.repeat(2_000_000))).rejects.toThrow('over 1 MB');
  });

  it('is checked with an account that nobody has, and fails if it accepts that', async () => {
    const directory = directoryOf({ AD_API_URL: `${api.url}?key=secret` });
    api.answer = undefined;
    expect(await directory.check()).toEqual({
      proved: ['it answers', 'it refuses a made-up account'],
      warnings: [expect.stringContaining('clear text')],
    });
    expect(directory.description).not.toContain('secret');

    api.answer = (response) => response.end(JSON.stringify({ userInfo }));
    await expect(directory.check()).rejects.toThrow('accepted a made-up account');
  });
});
