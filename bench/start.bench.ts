import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer, temporaryFolder } from '#test/support/server.js';
import { percentile, printFigure, printRatio } from './support/figures.js';

const LATER_STARTS = 5;
/** V8 gives back what the start used once it has been idle for a while. */
const SETTLE_MS = 40_000;

/** The tracked files alone, as a clone has them. */
function freshCheckout() {
  const folder = temporaryFolder();
  const files = execFileSync('git', ['ls-files', '-z'], { encoding: 'utf8' }).split('\0').filter(Boolean);
  for (const file of files) cpSync(file, join(folder, file));
  return folder;
}

async function secondsToReady(folder: string) {
  const started = performance.now();
  const npm = spawn('npm', ['start'], {
    cwd: folder,
    // Jest's NODE_ENV would make it a development build.
    env: { ...process.env, NODE_ENV: undefined, PORT: '0' },
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(npm, 'close');
  let output = '';
  await new Promise((resolve, reject) => {
    npm.stdout.on('data', (text) => (output += text).includes('ready at') && resolve(undefined));
    void closed.then(() => reject(new Error(`npm start ended:\n${output}`)));
  });
  const seconds = (performance.now() - started) / 1000;
  // To the whole group, as Ctrl-C is.
  process.kill(-npm.pid!, 'SIGINT');
  await closed;
  return seconds;
}

const childrenOf = (pid: number) =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number);

/** The proportional size counts a page that PostgreSQL's processes share only once. */
function megabytesOf(pid: number, field: 'Rss' | 'Pss') {
  const rollup = readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8');
  return Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(rollup)![1]) / 1024;
}

const megabytesUnder = (pid: number): number =>
  childrenOf(pid).reduce((sum, child) => sum + megabytesOf(child, 'Pss') + megabytesUnder(child), 0);

it('prints the time from npm start to ready', async () => {
  const folder = freshCheckout();
  try {
    const first = await secondsToReady(folder);
    rmSync(join(folder, 'data'), { recursive: true });
    const withNewData = await secondsToReady(folder);
    const later = [];
    for (let start = 0; start < LATER_STARTS; start++) later.push(await secondsToReady(folder));

    const baseline = percentile(later, 50);
    printRatio('The first start, which installs and builds, against a later one', {
      measured: first,
      baseline,
      unit: 's',
    });
    printRatio('A start that only creates the database, against a later one', {
      measured: withNewData,
      baseline,
      unit: 's',
    });
    expect(readFileSync(join(folder, 'data/postgres/PG_VERSION'), 'utf8')).not.toBe('');
  } finally {
    rmSync(folder, { recursive: true });
  }
});

it('prints the memory at rest', async () => {
  const server = await startServer();
  const pid = server.command.process.pid!;
  const printAtRest = async (when: string) => {
    await sleep(SETTLE_MS);
    printFigure(`At rest ${when}, the server's process`, megabytesOf(pid, 'Rss'), 'MB');
    printFigure(
      '  With PostgreSQL and all else that it started',
      megabytesOf(pid, 'Rss') + megabytesUnder(pid),
      'MB',
    );
  };
  try {
    await printAtRest('after a start');
    const room = await server.admin.openRoom();
    await server.admin.say(room, '三號線停機，已更換濾網');
    expect((await server.admin.report(room)).status).toBe('completed');
    await printAtRest('after a report');
  } finally {
    await server.close();
  }
});
