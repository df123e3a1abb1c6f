import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { readConfig } from '#libs/config';

const read = (path: string) => readFileSync(path, 'utf8');

const dockerfile = read('Dockerfile');
const compose = parse(read('docker-compose.yml'), { merge: true });
const { api, worker, postgres, redis, s3 } = compose.services;
const services = Object.entries<any>(compose.services);
const SETTINGS = [...read('.env.example').matchAll(/^# (\w+)=/gm)].map(([, name]) => name);

/** As compose would give it, with each variable's name for its value. */
function environmentOf(service: any): Record<string, string> {
  return JSON.parse(JSON.stringify(service.environment).replace(/\$\{(\w+)[^}]*\}/g, '$1'));
}

describe('docker-compose.yml', () => {
  it.each(services)('checks, restarts and patiently stops %s', (_name, service) => {
    expect(service).toMatchObject({
      healthcheck: { test: expect.any(Array) },
      restart: 'unless-stopped',
      stop_grace_period: '1m',
    });
  });

  it('publishes the API alone, on loopback unless HOST says otherwise', () => {
    expect(services.flatMap(([, { ports = [] }]) => ports)).toEqual(api.ports);
    expect(api.ports).toEqual([`\${HOST:-127.0.0.1}:\${PORT:-3000}:${api.environment.PORT}`]);
  });

  it.each(Object.entries<any>({ postgres, redis, s3 }))(
    'pins %s, keeps its data and shuts it in',
    (_name, store) => {
      expect(store.image).toMatch(/:\d+\.\d+/);
      expect(compose.volumes).toHaveProperty(store.volumes[0].split(':')[0]);
      expect(store.networks.map((name: string) => compose.networks[name])).toEqual([{ internal: true }]);
    },
  );

  it('has Redis keep every job', () => {
    expect(redis.command.join(' ')).toMatch(/--appendonly yes --maxmemory-policy noeviction/);
  });

  it('refuses to start without any one secret', () => {
    const uses = read('docker-compose.yml').match(/\$\{?\w*(PASSWORD|KEY)\b.{0,2}/g)!;
    expect([...new Set(uses)].sort()).toEqual(
      ['POSTGRES_PASSWORD', 'REDIS_PASSWORD', 'S3_ACCESS_KEY', 'S3_SECRET_KEY'].map((name) => `\${${name}:?`),
    );
  });

  it.each(Object.entries<any>({ api, worker }))(
    'gives %s real settings that fit the stores',
    (_name, service) => {
      const environment = environmentOf(service);
      const { POSTGRES_USER: user, POSTGRES_PASSWORD: password } = environmentOf(postgres);
      const { AWS_ACCESS_KEY_ID: accessKey, AWS_SECRET_ACCESS_KEY: secretKey } = environmentOf(s3);

      expect(service.env_file).toBe('.env');
      expect(SETTINGS).toEqual(expect.arrayContaining(Object.keys(environment)));
      expect(readConfig(environment)).toMatchObject({
        databaseUrl: `postgres://${user}:${password}@postgres:5432/${user}`,
        redisUrl: `redis://:${environmentOf(redis).REDISCLI_AUTH}@redis:6379`,
        s3: { endpoint: 'http://s3:8333', accessKey, secretKey },
        // The health check asks PORT of both.
        workerPort: Number(environment.PORT),
      });
    },
  );
});

describe('the Dockerfile', () => {
  it('pins its base, and ends as an ordinary user', () => {
    expect(dockerfile).toMatch(/^FROM node:\d+\.\d+\.\d+-/);
    expect(dockerfile.split(/^FROM /m).at(-1)).toMatch(/^USER [1-9]/m);
  });

  it('has the health check that compose runs', () => {
    const [, command] = /^HEALTHCHECK .* CMD (.*)$/m.exec(dockerfile)!;
    expect(api.healthcheck.test).toEqual(['CMD', ...JSON.parse(command!)]);
  });
});

describe('package.json', () => {
  it('names the locked version of each dependency, since the lock file is not packed', () => {
    const { dependencies } = JSON.parse(read('package.json'));
    const { packages } = JSON.parse(read('package-lock.json'));
    const locked = Object.keys(dependencies).map((name) => [name, packages[`node_modules/${name}`].version]);
    expect(dependencies).toEqual(Object.fromEntries(locked));
  });
});
