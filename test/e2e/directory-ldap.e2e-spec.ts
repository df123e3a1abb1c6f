import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import fc from 'fast-check';
import { directoryOf, outcomeOf, Slapd, slapdPrograms, startAdApi } from '#test/support/directory/index.js';
import { reservePort } from '#test/support/ports.js';
import { ADMIN, PASSWORD, startServer, type TestServer } from '#test/support/server.js';

const programs = slapdPrograms();

(programs ? describe : describe.skip)('OpenLDAP', () => {
  let slapd: Slapd;
  let amy: string;
  const directory = (changes = {}) => directoryOf({ ...slapd.settings, ...changes });
  const direct = () => ({
    LDAP_BIND_DN: '',
    LDAP_BIND_PASSWORD: '',
    LDAP_USER_DN: `uid={user},${slapd.people}`,
  });

  beforeAll(async () => {
    slapd = new Slapd(programs!);
    await slapd.start();
    amy = await slapd.addPerson('achen', {
      mail: 'Amy.Chen@plant.example',
      displayName: '陳怡君',
      title: '製程工程師',
      physicalDeliveryOfficeName: '二廠',
    });
  });
  afterAll(() => slapd.close());

  describe('a name', () => {
    it.each([
      'achen',
      'PLANT\\AChen',
      'achen@plant.example',
      'amy.chen@plant.example',
      ' ＰＬＡＮＴ＼ａｃｈｅｎ　',
    ])('may be typed as %j', async (typed) => {
      expect(await outcomeOf(directory(), typed, 'pw achen')).toEqual({
        address: 'amy.chen@plant.example',
        accountName: 'achen',
        name: '陳怡君',
        jobTitle: '製程工程師',
        officeLocation: '二廠',
        isAdmin: false,
      });
      expect(await outcomeOf(directory(), typed, 'wrong')).toBe('wrong');
    });

    it('is never read as a filter or a DN', async () => {
      const piece = fc.constantFrom(
        '*',
        '(',
        ')',
        ',',
        '+',
        '=',
        '#',
        '"',
        ';',
        '\\2a',
        '$&',
        '|',
        'uid=achen',
      );
      const typed = fc.tuple(
        fc.constantFrom('achen', 'ach', ''),
        fc.array(piece, { minLength: 1, maxLength: 4 }),
      );
      const property = fc.asyncProperty(typed, fc.boolean(), async ([start, pieces], isDirect) => {
        const settings = { LDAP_STARTTLS: 'false', ...(isDirect && direct()) };
        expect(await outcomeOf(directory(settings), start + pieces.join(''), 'pw achen')).toBe('wrong');
      });
      await fc.assert(property, { numRuns: 60 });
    });

    it('may hold such characters, with or without a service account', async () => {
      await slapd.addPerson('lin,(夜班)+1', { mail: 'lin@plant.example' }, 'uid=lin\\,(夜班)\\+1');
      for (const settings of [{}, direct()]) {
        const person = await outcomeOf(directory(settings), 'lin,(夜班)+1', 'pw lin,(夜班)+1');
        expect(person.address).toBe('lin@plant.example');
      }
    });

    it("in another domain is not this one's", async () => {
      expect(await outcomeOf(directory(), 'achen@elsewhere.example', 'pw achen')).toBe('wrong');
    });

    it('is refused when two entries have it, or have its address', async () => {
      await slapd.addPerson('twin', { cn: 'One' }, 'cn=One');
      await slapd.addPerson('twin', { cn: 'Two' }, 'cn=Two');
      await slapd.addPerson('boss', { mail: 'boss@plant.example' });
      await slapd.addPerson('copycat', { mail: 'BOSS@plant.example' });
      for (const uid of ['twin', 'copycat'])
        expect(await outcomeOf(directory(), uid, `pw ${uid}`)).toBe('directory_account_ambiguous');
    });

    it('gives the address, in the domain, of someone who has no mail', async () => {
      await slapd.addPerson('e1024');
      expect(await outcomeOf(directory(), 'e1024', 'pw e1024')).toMatchObject({
        address: 'e1024@plant.example',
        name: 'e1024',
        jobTitle: null,
      });
      expect((await outcomeOf(directory({ LDAP_DOMAIN: 'Fab2.example' }), 'e1024', 'pw e1024')).address).toBe(
        'e1024@fab2.example',
      );
    });

    it('must pass LDAP_USER_FILTER', async () => {
      const outcome = (LDAP_USER_FILTER: string) =>
        outcomeOf(directory({ LDAP_USER_FILTER }), 'achen', 'pw achen');
      expect((await outcome('title=製程*')).name).toBe('陳怡君');
      expect(await outcome('(title=經理)')).toBe('wrong');
      expect(() => outcome('(title=')).toThrow('LDAP_USER_FILTER must be an LDAP filter');
    });
  });

  it('never binds with an empty or blank password, which the server would accept', async () => {
    const binds = await slapd.bindsDuring(async () => {
      for (const password of ['', ' ', '\u3000\t', '\u200b'])
        for (const settings of [{}, direct()])
          expect(await outcomeOf(directory(settings), 'achen', password)).toBe('wrong');
    });
    expect(new Set(binds.map(({ dn }) => dn))).toEqual(new Set([slapd.settings.LDAP_BIND_DN]));
  });

  it.each([
    ['groupOfNames', (dn: string) => ({ member: dn })],
    ['groupOfUniqueNames', (dn: string) => ({ uniqueMember: dn })],
    ['posixGroup', () => ({ gidNumber: '100', memberUid: 'achen' })],
  ])('makes administrators of the members of a %s', async (objectClass, members) => {
    const LDAP_ADMIN_GROUP = await slapd.addGroup(objectClass, { objectClass, ...members(amy) });
    const outsider = objectClass.toLowerCase();
    await slapd.addPerson(outsider);
    const isAdmin = async (uid: string) =>
      (await outcomeOf(directory({ LDAP_ADMIN_GROUP }), uid, `pw ${uid}`)).isAdmin;
    expect([await isAdmin('achen'), await isAdmin(outsider)]).toEqual([true, false]);
  });

  describe('encryption', () => {
    it.each(['url', 'ldapsUrl'] as const)('covers every bind at the %s', async (url) => {
      const binds = await slapd.bindsDuring(() =>
        outcomeOf(directory({ LDAP_URL: slapd[url] }), 'achen', 'pw achen'),
      );
      const accepted = binds.filter(({ ssf }) => !Number.isNaN(ssf));
      expect(accepted.map(({ dn }) => dn)).toContain(amy);
      expect(accepted.filter(({ ssf }) => ssf < 128)).toEqual([]);
    });

    it.each(['url', 'ldapsUrl'] as const)('sends nothing to an untrusted server at the %s', async (url) => {
      const attempt = (changes: object) =>
        outcomeOf(directory({ LDAP_URL: slapd[url], ...changes }), 'achen', 'pw achen');
      const binds = await slapd.bindsDuring(async () => {
        for (const DIRECTORY_CA_FILE of ['', slapd.certificates.stranger])
          await expect(attempt({ DIRECTORY_CA_FILE })).rejects.toThrow('Set DIRECTORY_CA_FILE');
        await expect(attempt({ LDAP_URL: slapd[url].replace('127.0.0.1', 'localhost') })).rejects.toThrow(
          "that the server's certificate lists",
        );
      });
      expect(binds).toEqual([]);
    });

    it('is not given up when the server refuses StartTLS', async () => {
      const plain = new Slapd(programs!, { tls: false });
      try {
        await plain.start();
        const binds = await plain.bindsDuring(() =>
          expect(outcomeOf(directoryOf(plain.settings), 'achen', 'pw achen')).rejects.toThrow(
            'refused StartTLS',
          ),
        );
        expect(binds).toEqual([]);
      } finally {
        await plain.close();
      }
    });

    const pem = () => readFileSync(slapd.certificates.ca, 'utf8');
    const chain = (format: string) => {
      const files = [slapd.certificates.root, slapd.certificates.ca].flatMap((path) => ['-certfile', path]);
      return execFileSync(programs!.openssl, ['crl2pkcs7', '-nocrl', ...files, '-outform', format]);
    };
    it.each([
      ['DER', () => new X509Certificate(pem()).raw],
      ['PEM with a mark and CRLF', () => `\ufeff${pem().replaceAll('\n', '\r\n')}`],
      ['PEM in UTF-16', () => Buffer.from(`\ufeff${pem()}`, 'utf16le')],
      ['PEM on one line', () => pem().replaceAll('\n', ' ')],
      ['bare Base64', () => new X509Certificate(pem()).raw.toString('base64')],
      [
        'a bundle with notes',
        () => `# 舊的\n${readFileSync(slapd.certificates.stranger)}subject=CN = Test ca\n${pem()}`,
      ],
      ['a .p7b chain in DER', () => chain('DER')],
      ['a .p7b chain in PEM', () => chain('PEM')],
    ])('trusts a CA saved as %s', async (_, content) => {
      const DIRECTORY_CA_FILE = join(slapd.folder, '公司 CA.cer');
      writeFileSync(DIRECTORY_CA_FILE, content());
      expect((await directory({ DIRECTORY_CA_FILE }).check()).warnings).toEqual([]);
    });

    it('refuses a CA file that is missing, or is a key', () => {
      expect(() => directory({ DIRECTORY_CA_FILE: join(slapd.folder, 'gone') })).toThrow(
        'cannot be read: ENOENT',
      );
      expect(() => directory({ DIRECTORY_CA_FILE: slapd.certificates.serverKey })).toThrow(
        'holds no certificate',
      );
    });

    it('trusts the same file for the AD API', async () => {
      const api = await startAdApi(slapd.certificates);
      const check = (DIRECTORY_CA_FILE: string) =>
        directoryOf({ AD_API_URL: api.url, DIRECTORY_CA_FILE }).check();
      try {
        await expect(check('')).rejects.toThrow('Set DIRECTORY_CA_FILE');
        expect(api.requests).toEqual([]);
        expect((await check(slapd.certificates.ca)).warnings).toEqual([]);
      } finally {
        await api.close();
      }
    });
  });

  describe('the check', () => {
    it('says what it proved, and warns of clear text', async () => {
      const LDAP_ADMIN_GROUP = await slapd.addGroup('checked', { objectClass: 'groupOfNames', member: amy });
      expect(await directory({ LDAP_ADMIN_GROUP }).check()).toEqual({
        proved: [
          'it answers, with a trusted certificate',
          'the service account binds',
          `there are accounts under ${slapd.people}`,
          "the administrators' group has members",
        ],
        warnings: [],
      });
      expect((await directory({ LDAP_STARTTLS: 'false' }).check()).warnings[0]).toContain('clear text');
      expect((await directory(direct()).check()).proved).toContain(`it holds the domain of ${slapd.people}`);
    });

    it.each([
      [{ LDAP_BIND_PASSWORD: 'a mistyped secret' }, 'Check LDAP_BIND_DN and LDAP_BIND_PASSWORD'],
      [{ LDAP_BIND_DN: 'reader@plant.example' }, 'Check LDAP_BIND_DN'],
      [{ LDAP_BASE_DN: 'ou=staff,dc=plant,dc=example' }, 'Check LDAP_BASE_DN'],
      [{ LDAP_USER_FILTER: '(title=nobody)' }, 'sees no account'],
      [{ LDAP_ADMIN_GROUP: 'cn=gone,dc=plant,dc=example' }, 'Check LDAP_ADMIN_GROUP'],
      [{ LDAP_BIND_DN: '', LDAP_BIND_PASSWORD: '' }, 'or LDAP_USER_DN'],
      [
        { LDAP_BIND_DN: '', LDAP_BIND_PASSWORD: '', LDAP_USER_DN: 'uid={user}', LDAP_BASE_DN: 'dc=other' },
        'LDAP_BASE_DN must lie in',
      ],
    ])('says how to fix %j', async (changes, advice) => {
      const { message } = await directory(changes)
        .check()
        .catch((error) => error);
      expect(message).toContain(advice);
      expect(message).not.toContain('secret');
    });

    it('says so of a port that is closed, has the wrong scheme, or never answers', async () => {
      const check = (LDAP_URL: string, changes = {}) => directory({ LDAP_URL, ...changes }).check();
      await expect(check(`ldap://127.0.0.1:${await reservePort()}`)).rejects.toThrow(
        'that the server is running',
      );
      await expect(check(slapd.url.replace('ldap', 'ldaps'))).rejects.toThrow(/scheme.* in LDAP_URL/);

      const silent = createServer((socket) => socket.resume().on('error', () => undefined));
      await once(silent.listen(0, '127.0.0.1'), 'listening');
      for (const scheme of ['ldap', 'ldaps']) {
        const url = `${scheme}://127.0.0.1:${(silent.address() as AddressInfo).port}`;
        await expect(check(url, { DIRECTORY_TIMEOUT_SECONDS: '0.2' })).rejects.toThrow(/No answer|timeout/);
      }
      // It closes only when no connection is left.
      await once(silent.close(), 'close');
    });
  });

  describe('behind the sign-in route', () => {
    let server: TestServer;
    let group: string;
    const login = (username: string, password: string) =>
      server.anonymous.post('/api/auth/login', { username, password });
    beforeAll(async () => {
      group = await slapd.addGroup('admins', { objectClass: 'groupOfNames', member: amy });
      server = await startServer({ ...slapd.settings, LDAP_ADMIN_GROUP: group });
    });
    afterAll(() => server.close());

    it('ends the sessions of an administrator who has left the group, at their next sign-in', async () => {
      const desk = await server.signIn('achen', 'pw achen');
      const socket = await desk.connect();
      expect((await desk.get('/api/audit')).status).toBe(200);

      await slapd.replace(group, 'member', slapd.settings.LDAP_BIND_DN);
      const phone = await server.signIn('PLANT\\achen', 'pw achen');
      await socket.disconnected();
      expect([(await desk.get('/api/audit')).status, (await phone.get('/api/audit')).status]).toEqual([
        401, 403,
      ]);
    });

    it('counts every spelling together, even before a first sign-in', async () => {
      await slapd.addPerson('bwu', { mail: 'bob.wu@plant.example' });
      const spellings = ['bwu', 'plant\\bwu', 'bwu@plant.example', 'bob.wu@plant.example', 'ＢＷＵ'];
      for (const typed of [...spellings, ...spellings])
        expect((await login(typed, 'wrong')).status).toBe(401);
      expect((await login('bwu', 'pw bwu')).body.code).toBe('too_many_sign_ins');
    });

    it("checks here, and only here, the password of an entry that has a local account's address", async () => {
      const dn = await slapd.addPerson('mallory', { mail: ADMIN });
      const binds = await slapd.bindsDuring(async () => {
        expect((await login('mallory', 'pw mallory')).body.code).toBe('invalid_credentials');
        expect((await login('mallory', PASSWORD)).body.user.source).toBe('local');
      });
      expect(binds.map((bind) => bind.dn)).not.toContain(dn);
    });

    it('answers 503 while the server is down, lets the local administrator in, and recovers', async () => {
      await slapd.stop();
      expect(await login('achen', 'pw achen')).toMatchObject({
        status: 503,
        body: { code: 'directory_unavailable' },
      });
      expect((await login(ADMIN, PASSWORD)).status).toBe(200);
      await slapd.start();
      expect((await login('achen', 'pw achen')).status).toBe(200);
      expect(server.command.output).not.toMatch(/pw achen|service secret/);
    });
  });
});
