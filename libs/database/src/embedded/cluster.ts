import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StartupError } from '#libs/config';
import { type Account, accountFor, handOver } from './account.js';
import { type Binaries, locateBinaries } from './binaries.js';

const SUPERUSER = 'task_reporter';

export function clusterFolder(dataDir: string): string {
  return join(dataDir, 'postgres');
}

/** PostgreSQL's data folder inside `DATA_DIR`, and the programs that work on it. */
export class Cluster {
  readonly folder: string;
  private readonly passwordFile: string;
  private readonly logFile: string;
  private readonly account: Account | undefined;
  private readonly binaries: Binaries;

  constructor(readonly dataDir: string) {
    this.folder = clusterFolder(dataDir);
    this.passwordFile = join(dataDir, 'postgres.password');
    this.logFile = join(dataDir, 'postgres.log');
    this.account = accountFor(this.folder);
    this.binaries = locateBinaries(this.account, dataDir);
  }

  async prepare(): Promise<void> {
    if (!existsSync(this.folder)) await this.create();
    // A folder restored from a copy comes back with the copier's owner and mode.
    handOver(this.folder, this.account);
    chmodSync(this.folder, 0o700);

    const version = readFileSync(join(this.folder, 'PG_VERSION'), 'utf8').trim();
    if (version !== this.binaries.majorVersion) {
      throw new StartupError(
        `${this.folder} is for PostgreSQL ${version}, not ${this.binaries.majorVersion}.`,
      );
    }
  }

  url(port: number): string {
    return `postgres://${SUPERUSER}:${readFileSync(this.passwordFile, 'utf8').trim()}@127.0.0.1:${port}/postgres`;
  }

  serve(port: number): ChildProcess {
    const settings = [
      'listen_addresses=127.0.0.1',
      `port=${port}`,
      'unix_socket_directories=',
      'log_checkpoints=off',
    ];
    return this.launch(
      'postgres',
      this.folder,
      settings.flatMap((setting) => ['-c', setting]),
    );
  }

  async stopServer(): Promise<void> {
    await once(this.launch('pg_ctl', this.folder, ['stop', '--mode=fast', '--silent']), 'exit');
  }

  failure(what: string): StartupError {
    const lastLines = readFileSync(this.logFile, 'utf8').trimEnd().split('\n').slice(-8).join('\n');
    return new StartupError(`The embedded PostgreSQL ${what}. ${this.logFile} ends:\n${lastLines}`);
  }

  /** Built beside its place and then moved in, so that an interrupted first start leaves no half of one. */
  private async create(): Promise<void> {
    const draft = `${this.folder}.new`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { mode: 0o700 });
    handOver(draft, this.account);

    const password = randomBytes(24).toString('hex');
    const readable = mkdtempSync(join(tmpdir(), 'task-reporter-'));
    try {
      writeFileSync(join(readable, 'password'), password);
      handOver(readable, this.account);
      const initdb = this.launch('initdb', draft, [
        `--username=${SUPERUSER}`,
        `--pwfile=${join(readable, 'password')}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        // The built-in provider sorts and folds case alike on every machine, whatever locales it has.
        '--locale=C',
        '--locale-provider=builtin',
        '--builtin-locale=C.UTF-8',
        '--no-instructions',
      ]);
      await once(initdb, 'exit');
      if (initdb.exitCode !== 0) throw this.failure('could not be set up');
    } finally {
      rmSync(readable, { recursive: true, force: true });
    }
    writeFileSync(this.passwordFile, password, { mode: 0o600, flush: true });
    renameSync(draft, this.folder);
  }

  private launch(program: string, folder: string, args: string[]): ChildProcess {
    // The child enters the folder while it is still root. Naming it so works under parents that it may not enter.
    const data = this.account && process.platform === 'linux' ? '/proc/self/cwd' : folder;
    const log = openSync(this.logFile, 'a', 0o600);
    const stdio: StdioOptions = ['ignore', log, log];
    try {
      return spawn(join(this.binaries.folder, program), ['-D', data, ...args], {
        ...this.account,
        cwd: folder,
        env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', TZ: 'UTC' },
        stdio,
        // Ctrl-C reaches the whole process group; the database must outlive the requests still running.
        detached: true,
      });
    } finally {
      closeSync(log);
    }
  }
}
