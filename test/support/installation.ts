import { rmSync } from 'node:fs';
import { Client } from './client.js';
import { Command, type Settings } from './command.js';
import { eventually } from './eventually.js';
import { reservePort } from './ports.js';
import { ADMIN, temporaryFolder, TestServer } from './server.js';
import {
  type PostgresService,
  type RedisService,
  type S3Service,
  startPostgres,
  startRedis,
  startS3,
} from './services.js';

/** A `task-reporter worker`, with its health and metrics at `url`. */
export class TestWorker {
  readonly folder = temporaryFolder();
  readonly url: string;
  command!: Command;

  constructor(private settings: Settings) {
    this.url = `http://127.0.0.1:${settings.WORKER_PORT}`;
  }

  /** Also after `command.stop()`. */
  async start(changes: Settings = {}) {
    this.settings = { ...this.settings, ...changes };
    this.command = new Command('worker', this.folder, this.settings);
    await this.command.printed(/is making reports/);
  }

  async close() {
    await this.command.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** The full set-up: API processes that make no reports, and workers, on one PostgreSQL, Redis and S3. */
export class Installation {
  readonly apis: TestServer[] = [];
  readonly workers: TestWorker[] = [];
  readonly settings: Settings;

  constructor(
    readonly postgres: PostgresService,
    readonly redis: RedisService,
    readonly s3: S3Service,
    settings: Settings,
  ) {
    this.settings = { ...postgres.settings, ...redis.settings, ...s3.settings, ...settings };
  }

  /** It keeps its port when it is started again. */
  async addApi(settings: Settings = {}) {
    const PORT = String(await reservePort());
    const api = new TestServer({ PORT, RUN_WORKER: 'false', ...this.settings, ...settings });
    this.apis.push(api);
    await api.start();
    api.admin = await api.signIn(ADMIN);
    return api;
  }

  async addWorker(settings: Settings = {}) {
    const worker = new TestWorker({
      WORKER_PORT: String(await reservePort()),
      ...this.settings,
      ...settings,
    });
    this.workers.push(worker);
    await worker.start();
    return worker;
  }

  /** Brings back every service, and waits until every API process says that it is ready. */
  async recover() {
    await Promise.all([this.postgres.restore(), this.redis.restore(), this.s3.restore()]);
    for (const api of this.apis) {
      await eventually('readiness', async () => (await new Client(api).get('/health/ready')).status === 200);
    }
  }

  async close() {
    const services = [this.postgres, this.redis, this.s3];
    for (const service of services) service.thaw();
    await Promise.all([...this.apis, ...this.workers].map((process) => process.close()));
    await Promise.all(services.map((service) => service.close()));
  }
}

/** All its processes start at the same moment, on an empty database. Its Redis is persistent. */
export async function startInstallation(
  redisProgram: string,
  { apis = 1, workers = 0, settings = {} }: { apis?: number; workers?: number; settings?: Settings } = {},
) {
  const services = await Promise.all([
    startPostgres(),
    startRedis(redisProgram, { persistent: true }),
    startS3(),
  ]);
  const installation = new Installation(...services, settings);
  const starts = await Promise.allSettled([
    ...Array.from({ length: apis }, () => installation.addApi()),
    ...Array.from({ length: workers }, () => installation.addWorker()),
  ]);
  const failed = starts.find((start) => start.status === 'rejected');
  if (!failed) return installation;
  await installation.close();
  throw failed.reason;
}
