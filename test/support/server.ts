import { randomBytes, randomUUID, scryptSync } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import pg from 'pg';
import { Client } from './client.js';
import { Command, type Settings } from './command.js';

export const ADMIN = 'admin@example.com';
export const PASSWORD = 'correct horse battery';

/** With any of these, a first start would not leave what `start-once.js` kept. */
const OTHER_FIRST_START = ['DATA_DIR', 'DATABASE_URL', 'ADMIN_EMAIL', 'ADMIN_PASSWORD'];

const newAddress = () => `${randomUUID().slice(0, 8)}@example.com`;

/** Of `PASSWORD`. A hash names its own cost, and hundreds of sign-ins need not pay the product's. */
function cheapHash() {
  const salt = randomBytes(16);
  const key = scryptSync(PASSWORD, salt, 32, { N: 2, r: 1, p: 1 });
  return `scrypt$2$1$1$${salt.toString('base64')}$${key.toString('base64')}`;
}

export function temporaryFolder() {
  return mkdtempSync(join(tmpdir(), 'task-reporter-test-'));
}

/** The built product on a free port, with an embedded PostgreSQL and a folder of its own. */
export async function startServer(settings: Settings = {}): Promise<TestServer> {
  const server = new TestServer(settings);
  const { STARTED_DATA_DIR } = process.env;
  if (STARTED_DATA_DIR && !OTHER_FIRST_START.some((name) => name in settings)) {
    cpSync(STARTED_DATA_DIR, server.dataDir, { recursive: true });
  }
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

  /** Someone to act in a test, signed in. The row is written directly, so the audit trail does not have it. */
  async user(displayName: string) {
    const userId = newAddress();
    await this.sql(
      `INSERT INTO users (user_id, display_name, password_hash, is_admin, disabled, created_at)
       VALUES ($1, $2, $3, false, false, $4)`,
      [userId, displayName, cheapHash(), new Date()],
    );
    return this.signIn(userId);
  }

  /** An account that the administrator creates with these fields, signed in. */
  async account(displayName: string, fields: object = {}) {
    const { user_id } = await this.admin.ok('POST', '/api/users', {
      user_id: newAddress(),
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
