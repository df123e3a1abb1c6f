import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import pg from 'pg';
import { EmbeddedPostgres } from '#libs/database';
import { eventually } from './eventually.js';
import { reservePort } from './ports.js';
import { temporaryFolder } from './server.js';

/** A server that the product needs, in processes of its own, to which a test can do what a bad day does. */
export abstract class Service {
  readonly directory = temporaryFolder();
  abstract readonly settings: Record<string, string>;

  constructor(readonly port: number) {}

  /** Also after `stop` or `kill`: on the same port, and with its data. Nothing happens if it runs. */
  abstract start(): Promise<void>;
  /** In good order. */
  abstract stop(): Promise<void>;
  abstract kill(): Promise<void>;
  /** Connections stay open and new ones are accepted, but nothing is answered. */
  abstract freeze(): Promise<void>;
  abstract thaw(): void;

  /** Up again, whatever was done to it. */
  async restore() {
    this.thaw();
    await this.start();
  }

  async close() {
    this.thaw();
    await this.stop();
    rmSync(this.directory, { recursive: true, force: true });
  }
}

abstract class SingleProcess extends Service {
  private child: ChildProcess | undefined;

  protected async launch(program: string, args: string[], ready: string) {
    if (this.child) return;
    const child = (this.child = spawn(program, args, { cwd: this.directory }));
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    child.once('exit', () => (this.child = undefined));
    await eventually(program, () => {
      if (!this.child) throw new Error(`${program} ended:\n${output}`);
      return output.includes(ready);
    });
  }

  stop() {
    return this.end('SIGTERM');
  }

  kill() {
    return this.end('SIGKILL');
  }

  async freeze() {
    this.child!.kill('SIGSTOP');
  }

  thaw() {
    this.child?.kill('SIGCONT');
  }

  private async end(signal: NodeJS.Signals) {
    if (this.child?.kill(signal)) await once(this.child, 'exit');
  }
}

export class RedisService extends SingleProcess {
  readonly settings = { REDIS_URL: `redis://127.0.0.1:${this.port}` };

  constructor(
    private readonly program: string,
    port: number,
    private readonly persistent: boolean,
  ) {
    super(port);
  }

  start() {
    const keeping = this.persistent ? ['--appendonly', 'yes', '--appendfsync', 'always'] : [];
    const args = ['--port', String(this.port), '--bind', '127.0.0.1', '--save', '', ...keeping];
    return this.launch(this.program, args, 'Ready to accept connections');
  }

  /** Kills it and throws its data away. */
  async wipe() {
    await this.kill();
    for (const name of ['appendonlydir', 'appendonly.aof'])
      rmSync(join(this.directory, name), { recursive: true, force: true });
  }
}

const S3RVER = `
  const [, module, port] = process.argv;
  const S3rver = require(module);
  new S3rver({ address: '127.0.0.1', port: Number(port), silent: true, directory: process.cwd() })
    .run()
    .then(() => console.log('ready'));
  // It fails so when a client leaves in the middle of a request.
  process.on('uncaughtException', console.error);
  process.stdin.on('end', () => process.exit()).resume();`;

/** s3rver stands in for S3. */
export class S3Service extends SingleProcess {
  readonly settings = {
    S3_ENDPOINT: `http://127.0.0.1:${this.port}`,
    S3_ACCESS_KEY: 'S3RVER',
    S3_SECRET_KEY: 'S3RVER',
  };

  start() {
    const module = createRequire(import.meta.url).resolve('s3rver');
    return this.launch(process.execPath, ['-e', S3RVER, module, String(this.port)], 'ready\n');
  }
}

/** A PostgreSQL that the product does not manage, and reaches only by `DATABASE_URL`. */
export class PostgresService extends Service {
  readonly settings = { DATABASE_URL: '' };
  private server: EmbeddedPostgres | undefined;
  private frozen: number[] = [];

  async start() {
    this.server ??= await EmbeddedPostgres.start(this.directory, async () => this.port);
    this.settings.DATABASE_URL = this.server.url;
  }

  async stop() {
    await this.server?.stop();
    this.server = undefined;
  }

  async kill() {
    if (this.frozen.length === 0) await this.freeze();
    signalAll(this.frozen.splice(0), 'SIGKILL');
    await this.stop();
  }

  async freeze() {
    this.frozen = await freezePostgres(this.directory, this.settings.DATABASE_URL);
  }

  thaw() {
    signalAll(this.frozen.splice(0), 'SIGCONT');
  }
}

/** Suspends every process of the server whose data is in `dataDir`, and gives their ids. */
export async function freezePostgres(dataDir: string, url: string) {
  const postmaster = parseInt(readFileSync(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8'));
  const client = new pg.Client(url);
  await client.connect();
  // First the one that starts the others.
  process.kill(postmaster, 'SIGSTOP');
  const { rows } = await client.query('SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()');
  await client.end();
  const pids: number[] = [postmaster, ...rows.map(({ pid }) => pid)];
  signalAll(pids, 'SIGSTOP');
  return pids;
}

export function signalAll(pids: number[], signal: NodeJS.Signals) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch (error: any) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}

async function started<Started extends Service>(service: Started) {
  await service.start();
  return service;
}

/** A real Redis. Unless it is `persistent` it keeps nothing, so that a restart is a loss of everything in it. */
export async function startRedis(program: string, { persistent = false } = {}) {
  return started(new RedisService(program, await reservePort(), persistent));
}

export async function startS3() {
  return started(new S3Service(await reservePort()));
}

export async function startPostgres() {
  return started(new PostgresService(await reservePort()));
}
