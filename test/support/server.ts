import { randomUUID } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import pg from 'pg';
import { Client } from './client.js';
import { Command, type Settings } from './command.js';

export const ADMIN = 'admin@example.com';
export const PASSWORD = 'correct horse battery';

export function temporaryFolder() {
  return mkdtempSync(join(tmpdir(), 'task-reporter-test-'));
}

/** The built product on a free port, with an embedded PostgreSQL and a folder of its own. */
export async function startServer(settings: Settings = {}): Promise<TestServer> {
  const server = new TestServer(settings);
  try {
    await server.start();
    server.admin = await server.signIn(ADMIN);
    return server;
  } catch (error) {
    // The caller never gets it, and so could not close it.
    await server.close();
    throw error;
  }
}

export class TestServer {
  readonly folder = temporaryFolder();
  readonly dataDir = join(this.folder, 'data');
  url = '';
  command!: Command;
  admin!: Client;

  constructor(private settings: Settings) {}

  get anonymous() {
    return new Client(this);
  }

  /** Also after `command.stop()`: the data stays, and so do the clients' tokens. The port changes. */
  async start(changes: Settings = {}) {
    this.settings = { ...this.settings, ...changes };
    this.command = new Command('start', this.folder, {
      PORT: '0',
      ADMIN_PASSWORD: PASSWORD,
      ...this.settings,
    });
    this.url = (await this.command.printed(/ready at (\S+)\n/))[1]!;
  }

  async restart(changes: Settings = {}) {
    await this.command.stop();
    await this.start(changes);
  }

  async close() {
    await this.command.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  async signIn(userId: string, password = PASSWORD) {
    const { token } = await this.anonymous.ok('POST', '/api/auth/login', { username: userId, password });
    return new Client(this, userId, token);
  }

  /** A new account, signed in. Its password is `PASSWORD`. */
  async user(displayName: string, fields: object = {}) {
    const { user_id } = await this.admin.ok('POST', '/api/users', {
      user_id: `${randomUUID().slice(0, 8)}@example.com`,
      display_name: displayName,
      password: PASSWORD,
      ...fields,
    });
    return this.signIn(user_id);
  }

  get databaseUrl() {
    if (this.settings.DATABASE_URL) return this.settings.DATABASE_URL;
    const port = readFileSync(join(this.dataDir, 'postgres', 'postmaster.pid'), 'utf8').split('\n')[3];
    const password = readFileSync(join(this.dataDir, 'postgres.password'), 'utf8');
    return `postgres://task_reporter:${password}@127.0.0.1:${port}/postgres`;
  }

  /** For what no route shows, and for faults that no route can cause. */
  async sql(text: string, values: unknown[] = []): Promise<any[]> {
    const client = new pg.Client(this.databaseUrl);
    await client.connect();
    try {
      return (await client.query(text, values)).rows;
    } finally {
      await client.end();
    }
  }

  /** The keys in the folder store that hold this text. */
  storedKeys(containing = '') {
    const root = join(this.dataDir, 'files');
    return readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(root, join(entry.parentPath, entry.name)))
      .filter((key) => key.includes(containing));
  }
}
