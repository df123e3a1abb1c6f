import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Client } from '#test/support/client.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { ADMIN, PASSWORD, temporaryFolder } from '#test/support/server.js';

const run = promisify(execFile);
const LEFT_OVER = 'dist/libs/left-over.js';
/** Root can write anywhere, which would hide a write to the installation. */
const ORDINARY_USER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};

const folder = temporaryFolder();
const [prefix, home] = [join(folder, 'prefix'), join(folder, 'home')];
const server = { url: '' };
let packed: string[];
let product: ChildProcess | undefined;

async function pack() {
  writeFileSync(LEFT_OVER, '// Its source has been deleted since.');
  const { stdout } = await run('npm', ['pack', '--silent', '--pack-destination', folder]);
  const tarball = join(folder, stdout.trim());
  const listing = await run('tar', ['-tzf', tarball]);
  packed = listing.stdout.replace(/^package\//gm, '').split('\n');
  return tarball;
}

/** The hardest case: no install script has run, and the user cannot make up for it. */
async function installReadOnly(tarball: string) {
  await run('npm', ['install', '--global', '--prefix', prefix, '--ignore-scripts', tarball], { cwd: folder });
  await run('chmod', ['-R', 'a+rX,a-w', prefix]);
  chmodSync(folder, 0o755);
}

function start() {
  mkdirSync(home);
  chmodSync(home, 0o777);
  const started = spawn(join(prefix, 'bin', 'task-reporter'), ['start'], {
    ...ORDINARY_USER,
    cwd: home,
    env: { PATH: process.env.PATH, PORT: '0', ADMIN_PASSWORD: PASSWORD },
  });
  product = started;
  let output = '';
  for (const stream of [started.stdout, started.stderr]) stream.on('data', (text) => (output += text));
  return eventually('the installed command', () => {
    if (started.exitCode !== null) throw new Error(`The command ended:\n${output}`);
    return /ready at (\S+)\n/.exec(output)?.[1];
  });
}

beforeAll(async () => {
  await installReadOnly(await pack());
  server.url = await start();
});

afterAll(async () => {
  if (product?.kill('SIGTERM')) await once(product, 'exit');
  await run('chmod', ['-R', 'u+w', folder]);
  rmSync(folder, { recursive: true });
});

describe('the packed product, installed outside the checkout', () => {
  it('holds no sources, tests, settings or remains of an older build', () => {
    const unwanted = /^(apps|libs|test|data|dist\/test|dist\/apps\/eval)\/|^\.env$|\.spec\./;
    expect(packed).toContain('dist/web/index.html');
    expect(packed).not.toContain(LEFT_OVER);
    expect(packed.filter((path) => unwanted.test(path))).toEqual([]);
  });

  it('serves the web app, its script and the API reference', async () => {
    const browser = new Client(server);
    const page = await browser.ok('GET', '/');
    const script = await browser.get(/src="(\/assets\/[^"]+\.js)"/.exec(page)![1]!);
    expect(script.status).toBe(200);
    expect(script.headers.get('Content-Type')).toContain('javascript');
    expect((await browser.get('/api/docs/swagger-ui-bundle.js')).status).toBe(200);
  });

  it('makes a report of the sample incident, with its photos', async () => {
    const credentials = { username: ADMIN, password: PASSWORD };
    const { token } = await new Client(server).ok('POST', '/api/auth/login', credentials);
    const admin = new Client(server, ADMIN, token);
    const room = await admin.ok('POST', '/api/sample-incident');

    const report = await admin.report({ path: `/api/rooms/${room.room_id}` });

    expect(report.status).toBe('completed');
    const word = await readDocx((await admin.get(`${report.path}/download`)).bytes);
    expect(word.text).toContain(room.title);
    expect(word.images.length).toBeGreaterThan(0);
  });

  it('keeps its data in the working folder', () => {
    expect(existsSync(join(home, 'data', 'postgres'))).toBe(true);
  });
});
