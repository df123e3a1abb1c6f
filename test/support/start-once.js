import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const MAIN = join(import.meta.dirname, '../../dist/apps/cli/src/main.js');

/**
 * Starts the product once before all suites, and keeps two things. Its data folder spares each suite a first start.
 * Its OpenAPI document spares them asking for it, which would disturb tests that freeze a server or count its requests.
 */
export default async function startOnce() {
  const folder = mkdtempSync(join(tmpdir(), 'task-reporter-test-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  process.env.STARTED_DATA_DIR = join(folder, 'data');
  process.env.OPEN_API_FILE = join(folder, 'openapi.json');

  const product = spawn(process.execPath, [MAIN, 'start'], {
    cwd: folder,
    env: { PATH: process.env.PATH, PORT: '0', ADMIN_PASSWORD: 'correct horse battery' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(product, 'exit');
  try {
    const answer = await fetch(`${await addressOf(product)}/api/openapi.json`);
    if (!answer.ok) throw new Error(`The product gave no OpenAPI document: ${await answer.text()}`);
    writeFileSync(process.env.OPEN_API_FILE, await answer.text());
  } finally {
    product.kill('SIGTERM');
    await ended;
  }
}

async function addressOf(product) {
  const lines = [];
  for await (const line of createInterface(product.stdout)) {
    const [, address] = /ready at (\S+)/.exec(line) ?? [];
    if (address) return address;
    lines.push(line);
  }
  throw new Error(`The product did not start:\n${lines.join('\n')}`);
}
