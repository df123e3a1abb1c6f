import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import fc from 'fast-check';
import { readConfig } from './read-config.js';
import { settingsSchema } from './settings/all.js';

const NAMES = Object.keys(settingsSchema.shape);

describe('readConfig', () => {
  it('needs no setting, and names no outside host', () => {
    expect(readConfig({})).toMatchObject({
      host: '127.0.0.1',
      port: 3000,
      timeZone: 'Asia/Taipei',
      maxUploadMb: 200,
      rateLimitPerMinute: 1200,
      databaseUrl: undefined,
      redisUrl: undefined,
      s3: undefined,
      dify: undefined,
      reports: { maxMessages: 200, font: '標楷體' },
    });
  });

  it('takes a blank value as not set, and forgives spaces, case and a trailing slash', () => {
    const config = readConfig({
      REDIS_URL: ' ',
      PORT: ' 8080 ',
      DIFY_BASE_URL: 'http://dify/v1/',
      DIFY_API_KEY: 'app-1',
      DIFY_RESPONSE_MODE: 'Streaming',
    });
    expect(config).toMatchObject({
      redisUrl: undefined,
      port: 8080,
      dify: { baseUrl: 'http://dify/v1', responseMode: 'streaming', timeoutMs: 120_000 },
    });
  });

  it.each([
    [{ REPORT_STORAGE_PATH: '../elsewhere' }, 'REPORT_STORAGE_PATH must be a path inside the store'],
    [{ S3_ENDPOINT: 'http://store' }, 'S3_SECRET_KEY must be set when S3_ENDPOINT is'],
    [{ MAX_UPLOAD_MB: '200MB' }, 'MAX_UPLOAD_MB must be a number'],
    [{ LDAP_URL: 'ldaps://dc' }, 'LDAP_BASE_DN must be set when LDAP_URL is'],
    [{ LDAP_URL: 'ldaps://dc', AD_API_URL: 'https://ad' }, 'AD_API_URL and LDAP_URL cannot both be set'],
    [{ LDAP_BIND_DN: 'cn=reader' }, 'LDAP_BIND_PASSWORD must be set when LDAP_BIND_DN is'],
    [{ LDAP_BASE_DN: 'example.com' }, 'LDAP_BASE_DN must be a distinguished name'],
    [{ LDAP_USER_DN: 'uid=amy,dc=example' }, 'LDAP_USER_DN must hold {user}'],
    [{ DIRECTORY_ADMINS: 'amy@example.com, bob' }, 'DIRECTORY_ADMINS must be e-mail addresses'],
  ])('refuses %j', (settings, reason) => {
    expect(() => readConfig(settings)).toThrow(reason);
  });

  it('never quotes a value that it refuses', () => {
    const property = fc.property(fc.constantFrom(...NAMES), fc.string(), (name, noise) => {
      const attempt = () => readConfig({ [name]: `${noise}hunter2`, PORT: 'always wrong' });
      expect(attempt).toThrow('PORT');
      expect(attempt).not.toThrow('hunter2');
    });
    fc.assert(property, { numRuns: 300 });
  });
});

describe('the manual', () => {
  it('lists every setting', () => {
    const listed = readFileSync('docs/configuration.md', 'utf8').match(/(?<=^\| `)[A-Z\d_]+/gm);
    expect(listed?.sort()).toEqual(NAMES.toSorted());
  });

  it('has an example file that names every setting, and is valid with either directory switched on', () => {
    const example = parseEnv(
      readFileSync('.env.example', 'utf8').replace(/^# (?=\w+=)/gm, ''),
    ) as NodeJS.ProcessEnv;
    expect(Object.keys(example).sort()).toEqual(NAMES.toSorted());
    for (const left of [
      { AD_API_URL: '', LDAP_USER_DN: '' },
      { LDAP_URL: '', LDAP_BASE_DN: '', LDAP_ADMIN_GROUP: '', LDAP_BIND_DN: '', LDAP_BIND_PASSWORD: '' },
    ]) {
      expect(readConfig({ ...example, ...left }).reports).toEqual(readConfig({}).reports);
    }
  });
});
