import { execFile } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DIFY_ERRORS, type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';

const MAIN = fileURLToPath(new URL('../../dist/apps/eval/src/main.js', import.meta.url));

let folder: string;
let dify: DifyStandIn;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'eval-'));
  dify = await startDifyStandIn();
});
beforeEach(() => dify.reset());
afterAll(async () => {
  await dify.close();
  await rm(folder, { recursive: true });
});

function run(args: string[], settings = {}) {
  const options = { cwd: folder, env: { TZ: 'America/Chicago', ...settings } };
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [MAIN, ...args], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const runWithDify = (...args: string[]) =>
  run(args, { DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey });

function row(stdout: string, name: string) {
  const line = stdout.split('\n').findLast((candidate) => candidate.startsWith(`${name}  `))!;
  const [, facts, cited, draft, checked, forbidden, tokens, failed] = line.split(/ {2,}/);
  return { facts, cited, draft, checked, forbidden, tokens, failed };
}

/** A short report on pcb-plating, in other words than the chat's. */
function answer({ summary = 'P6031-14 電測的開路不良率為 6.8%。', cites = [2], scrapped = 37 } = {}) {
  return JSON.stringify({
    summary: { content: summary, sources: cites },
    timeline: { events: [{ time: '16:47', description: `全測後報廢 ${scrapped} 片。`, sources: [54] }] },
    participants: { members: [{ name: '邱雅婷', role: '品保' }] },
    resolution_process: { content: '查出預浸槽的震動馬達未運轉。', sources: [29] },
    current_status: { status: 'resolved', description: '已恢復生產。' },
    final_resolution: { has_resolution: true, content: '更換電源線並加套蛇管。', sources: [41] },
  });
}

it('grades the extractive writer when there is no key, and saves its reports', async () => {
  const { code, stdout } = await run(['--out', 'reports']);

  expect(code).toBe(0);
  expect(stdout).toContain('Writer: extractive');
  const total = row(stdout, 'Total');
  expect(total).toMatchObject({ forbidden: '0', tokens: '-', failed: '0' });
  expect(parseFloat(total.facts!)).toBeGreaterThanOrEqual(85);
  expect(parseFloat(total.cited!)).toBeLessThanOrEqual(25);
  const incidents = await readdir(new URL('../../apps/eval/incidents', import.meta.url));
  expect(await readdir(join(folder, 'reports'))).toHaveLength(incidents.length);
  expect(await readFile(join(folder, 'reports/blister-sealing.md'), 'utf8')).toContain('Incident Report');
});

it("credits a model's paraphrases, and lists what it left out", async () => {
  dify.always(replies.answer(answer()));
  const { stdout } = await runWithDify('--only', 'pcb-plating');

  expect(row(stdout, 'Total')).toEqual({
    facts: '36.4% (4/11)',
    cited: '6.5% (4/62)',
    draft: '100.0% (4/4)',
    checked: '100.0% (4/4)',
    forbidden: '0',
    tokens: '1540',
    failed: '0',
  });
  expect(stdout).toContain('missed follow-up: 加裝電流偵測 (#59)');
});

it('gives the model no credit for a citation that the checker repaired', async () => {
  dify.always(replies.answer(answer({ cites: [38] })));
  const { stdout } = await runWithDify('--only', 'pcb-plating');

  expect(row(stdout, 'Total')).toMatchObject({ draft: '75.0% (3/4)', checked: '100.0% (4/4)' });
});

it('marks down wrong figures and a false cause, and counts the tokens of the correction', async () => {
  const wrong = answer({ summary: '開路不良率 9.9%，原因是鑽孔膠渣。', cites: [999], scrapped: 73 });
  dify.next(replies.answer(wrong));
  dify.always(replies.answer('{"corrections":[]}'));
  const { stdout } = await runWithDify('--only', 'pcb-plating');

  expect(row(stdout, 'Total')).toMatchObject({
    facts: '18.2% (2/11)',
    draft: '50.0% (2/4)',
    checked: '50.0% (2/4)',
    forbidden: '1',
    tokens: '3080',
  });
  expect(stdout).toContain('forbidden: 膠渣');
});

it('counts a failed incident as zero, and goes on', async () => {
  dify.next(replies.error(DIFY_ERRORS.unauthorized), replies.answer(answer()));
  const { code, stdout } = await runWithDify('--only', 'lens-coating,pcb-plating');

  expect(code).toBe(1);
  expect(row(stdout, 'lens-coating')).toMatchObject({ facts: '0.0% (0/11)', failed: '1' });
  expect(row(stdout, 'Total')).toMatchObject({ facts: '18.2% (4/22)', failed: '1' });
});

it('leaves Dify alone when told to use the extractive writer', async () => {
  const { stdout } = await runWithDify('--writer', 'extractive', '--only', 'pcb-plating');

  expect(stdout).toContain('Writer: extractive');
  expect(dify.requests).toEqual([]);
});

it.each([
  [['--writer', 'dify'], 'DIFY_API_KEY'],
  [['--writer', 'gpt'], 'There is no writer "gpt"'],
])('refuses %j, and says why', async (args, reason) => {
  expect(await run(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(reason) });
});
