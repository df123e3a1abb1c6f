import { execFile } from 'node:child_process';
import { cp, mkdtemp, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Client } from '#test/support/client.js';
import { type DifyStandIn, longRoom, startDifyStandIn } from '#test/support/dify/index.js';
import { readDocx } from '#test/support/docx.js';
import { HEATER_ROOM } from '#test/support/incidents/heater.js';
import { startServer, type TestServer } from '#test/support/server.js';

let dify: DifyStandIn;
let server: TestServer;
let leader: Client;
let room: any;

beforeAll(async () => {
  dify = await startDifyStandIn();
  server = await startServer({
    DIFY_BASE_URL: dify.baseUrl,
    DIFY_API_KEY: dify.apiKey,
    RATE_LIMIT_PER_MINUTE: '0',
  });
  leader = await server.user('林線長');
  room = await leader.openRoom({ title: 'WB-07 銲點不黏', lots: ['QN48-A217', 'QN48-A218'] });
  for (const { content } of HEATER_ROOM.messages)
    if (!content.includes('保養表')) await leader.say(room, content);
  await leader.ok('POST', `${room.path}/actions`, {
    kind: 'preventive',
    description: '採購耐磨套管',
    due_date: '2025-01-31',
  });
  await leader.ok('PATCH', `${room.path}/dispositions`, {
    lot: 'QN48-A218',
    version: 0,
    portions: [{ quantity: 1280, unit: '顆', decision: 'scrap', reason: '推球力不足' }],
  });
});
afterAll(async () => {
  await server.close();
  await dify.close();
});

describe('GET /api/reports/templates', () => {
  it("lists what can be edited, in the caller's language", async () => {
    const { items, next_cursor } = (await leader.get('/api/reports/templates', { 'accept-language': 'en' }))
      .body;
    const chinese = await leader.ok('GET', '/api/reports/templates');

    expect([items.map(({ name }) => name), next_cursor]).toEqual([['standard', '8d'], null]);
    expect(items[0].parts.map(({ path }) => path)).toEqual([
      'summary',
      'timeline',
      'participants',
      'resolution_process',
      'current_status',
      'final_resolution',
    ]);
    expect(items[1].parts).toContainEqual({
      path: 'passages.escape_cause',
      label: 'D4 Root cause analysis: Cause of escape',
      hint: expect.stringContaining('did not catch it'),
    });
    expect(chinese.items[1].parts).toContainEqual({ path: 'participants', label: 'D1 成立小組', hint: null });
  });
});

describe('an 8D', () => {
  it.each([
    [
      'extractive',
      'zh-TW',
      '8D 問題解決報告',
      /發生原因\n.*引線斷線.*\n流出原因\n.*量不到.*\n系統原因\n\s待補/,
    ],
    ['dify', 'zh-TW', '8D 問題解決報告', /發生原因\n.*引線斷線.*\n流出原因\n.*量不到.*\n系統原因\n\s待補/],
    [
      'extractive',
      'en',
      '8D Report',
      /of occurrence\n.*引線斷線.*\nCause of escape\n.*量不到.*\nSystemic cause\n\sTo be completed/,
    ],
    [
      'dify',
      'en',
      '8D Report',
      /of occurrence\n.*引線斷線.*\nCause of escape\n.*量不到.*\nSystemic cause\n\sTo be completed/,
    ],
  ])(
    'is written by %s in %s, with the records and without inventing',
    async (writer, language, title, causes) => {
      const report = await leader.report(room, { template: '8d', writer, language });
      const { text, paragraphs } = await readDocx((await leader.get(`${report.path}/download`)).bytes);
      const steps = paragraphs.flatMap(({ style, text }) =>
        style === 'Heading1' ? (/^D\d/.exec(text) ?? []) : [],
      );

      expect(report).toMatchObject({ status: 'completed', report_title: `${title} - WB-07 銲點不黏` });
      expect(steps.join('')).toBe('D1D2D3D4D5D6D7D8');
      expect(text).toMatch(causes);
      expect(text).toMatch(
        /QN48-A218\n1,280 顆\n(?:報廢|Scrap)\n推球力不足\n林線長[^]*採購耐磨套管[^]*(?:逾期|Overdue)/,
      );
      expect(dify.queries.join()).not.toMatch(/耐磨套管|推球力不足/);
    },
  );

  it('is not made of an unknown template', async () => {
    const { status, body } = await leader.post(`${room.path}/reports/generate`, { template: '9d' });

    expect([status, body.code, body.details]).toEqual([
      400,
      'validation_failed',
      [{ field: 'template', message: '必須是 standard、8d 之一' }],
    ]);
  });
});

describe('a third template', () => {
  const TEMPLATE = `
    import { passage, summary } from '../../written-parts.js';
    import { steps } from '#libs/extractive';

    const both = (text) => ({ 'zh-TW': text, en: text });
    export default {
      name: 'flash',
      label: both('快報'),
      title: both('異常快報'),
      sections: [summary, passage({ key: 'why', heading: both('為什麼'), asks: both('原因'), extract: steps.causeOf })],
    };`;
  const BUILT_FROM = [
    'package.json',
    'tsconfig.json',
    'scripts',
    'apps/cli',
    'apps/api',
    'apps/worker',
    'libs',
  ];

  it('is one more file in a copy of the sources, which the background processes find too', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'task-reporter-template-'));
    const node = (...args: string[]) => promisify(execFile)(process.execPath, args, { cwd: folder });
    try {
      for (const part of BUILT_FROM) await cp(part, join(folder, part), { recursive: true });
      await symlink(await realpath('node_modules'), join(folder, 'node_modules'));
      await writeFile(join(folder, 'libs/outline/src/templates/catalogue/flash.template.ts'), TEMPLATE);
      const rows = longRoom(500).map(([sender, text, sent]) => `${sent!.created_at},${sender},${text}`);
      await writeFile(join(folder, 'chat.csv'), ['時間,發言人,內容', ...rows].join('\n'));

      await node(
        'node_modules/vite/bin/vite.js',
        'build',
        '--config',
        'scripts/server-bundle/vite.config.js',
      );
      await node(
        'dist/apps/cli/src/main.js',
        'report',
        'chat.csv',
        '--template',
        'flash',
        '--title',
        '三號線停機',
        '-o',
        'chat.md',
      );

      const markdown = await readFile(join(folder, 'chat.md'), 'utf8');
      expect(markdown.match(/^#+ .*/gm)).toEqual([
        '# 異常快報 - 三號線停機',
        '## 事件摘要',
        '## 為什麼',
        '## 附件',
        '## 附錄：引用的訊息',
      ]);
      expect(markdown).toMatch(/## 為什麼\n\n.*冷卻水閥 V-217 卡住/);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  });
});
