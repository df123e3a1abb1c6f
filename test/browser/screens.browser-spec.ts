import { gzipSync } from 'node:zlib';
import { DIFY_ERRORS, replies } from '#test/support/dify/index.js';
import { expectGone, expectVisible } from './support/expectations.js';
import { photo, textFile } from './support/files.js';
import { describeInBrowser, DESK, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

const EVERY_LOOK = ['desk', 'phone'].flatMap((size) =>
  (['light', 'dark'] as const).flatMap((colorScheme) =>
    ['zh-TW', 'en'].map((language) => ({ size, colorScheme, language })),
  ),
);

/** The first and the last differ in everything. For pictures, every combination is worth the wait. */
const LOOKS = process.env.SCREENSHOTS ? EVERY_LOOK : [EVERY_LOOK[0]!, EVERY_LOOK.at(-1)!];

describeInBrowser('every screen', (plant) => {
  it('offers the sample incident to an empty installation', async () => {
    const admin = await plant.visitor(plant.server.admin);
    await admin.page.goto('/');
    await expectVisible(admin.button('載入範例事件'));
    expect(await faultsOf(admin.page, 'empty')).toEqual([]);

    await admin.button('載入範例事件').click();
    await expectVisible(admin.log.locator('[data-seq]').last());
    await expectVisible(admin.roomList.getByText('未加入'));

    await admin.openTab('成員');
    await admin.button('加入此事件').click();
    await expectVisible(admin.button('離開事件'));
  });

  it("keeps a chosen theme and language over the system's, across a reload", async () => {
    const visitor = await plant.visitor(plant.server.admin, {
      ...DESK,
      colorScheme: 'dark',
      locale: 'en-US',
    });
    const { page } = visitor;
    const background = () => visitor.roomList.evaluate((list) => getComputedStyle(list).backgroundColor);
    await page.goto('/');
    expect(await background()).not.toBe('rgb(255, 255, 255)');
    await visitor.useAccountMenu('淺色');
    await visitor.button('English').click();

    await page.reload();
    await expectVisible(page.getByRole('heading', { name: 'Incidents' }));
    expect(await background()).toBe('rgb(255, 255, 255)');
    expect(await page.locator('html').getAttribute('lang')).toBe('en');
  });

  it('loads under 300 KB of gzipped JavaScript to show a room, all from its own server', async () => {
    const { admin } = plant.server;
    const room = await admin.ok('POST', '/api/sample-incident');
    const visitor = await plant.visitor(admin);
    const scripts: Promise<Buffer>[] = [];
    const hosts = new Set<string>();
    visitor.page.on('response', (response) => {
      hosts.add(new URL(response.url()).hostname);
      if (response.request().resourceType() === 'script') scripts.push(response.body());
    });
    await visitor.enter(room);

    const bytes = (await Promise.all(scripts)).reduce((total, script) => total + gzipSync(script).length, 0);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThan(300_000);
    expect([...hosts]).toEqual(['plant.test']);
  });

  it('serves hashed assets compressed and for good, and the page afresh at any address of the app', async () => {
    const { anonymous } = plant.server;
    const page = await anonymous.get('/rooms/any/reports/thing');
    expect(page.headers.get('Cache-Control')).toBe('no-store');
    expect(page.headers.get('Content-Security-Policy')).not.toMatch(/unsafe|upgrade/);

    const { headers } = await anonymous.get(/src="([^"]+\.js)"/.exec(page.body)![1]!);
    expect(headers.get('Content-Encoding')).toBe('gzip');
    expect(headers.get('Cache-Control')).toContain('immutable');
    for (const path of ['/assets/gone.js', '/api/nothing'])
      expect((await anonymous.get(path)).status).toBe(404);
  });

  it("reaches a report's summary on a phone's first screen", async () => {
    const { admin } = plant.server;
    const { room_id } = await admin.ok('POST', '/api/sample-incident');
    const { report_id } = await admin.report({ path: `/api/rooms/${room_id}` }, { writer: 'extractive' });
    const { page } = await plant.visitor(admin, PHONE);
    await page.goto(`/rooms/${room_id}/reports/${report_id}`);

    const summary = await page.getByRole('article').getByRole('heading', { level: 2 }).first().boundingBox();
    expect(summary!.y).toBeLessThan(PHONE.viewport.height - 200);
  });

  it.each(LOOKS)(
    'is accessible and fits: $size, $colorScheme, $language',
    async ({ size, colorScheme, language }) => {
      const { admin } = plant.server;
      const sample = await admin.ok('POST', '/api/sample-incident');
      const colleague = await plant.server.account('王小明', { job_title: '設備工程師' });
      const room = await colleague.openRoom(
        {
          title: '回焊爐第 4 區溫度偏低（虛構）',
          severity: 'critical',
          equipment: 'RF-02',
          lots: ['B2407-11', 'B2407-12', 'B2407-13'],
        },
        [admin],
      );
      const question = await colleague.say(room, '第 4 區實測 218°C，設定 235°C，先停線了');
      await admin.say(room, '收到，請先把爐內的板子隔離', { reply_to: question.message_id });
      await colleague.upload(room, '爐溫紀錄.log', 'zone 4: 218\n', { caption: '今天早上的爐溫紀錄' });
      await colleague.say(room, `@${admin.userId} 加熱管電流是 0，請看 #2`);

      const visitor = await plant.visitor(undefined, { ...(size === 'desk' ? DESK : PHONE), colorScheme });
      const { page, dialog } = visitor;
      const t = (chinese: string, english: string) => (language === 'en' ? english : chinese);
      const faults: string[] = [];
      const check = async (screen: string, ready = dialog) => {
        await expectVisible(ready.first());
        faults.push(...(await faultsOf(page, `${screen}-${size}-${colorScheme}-${language}`)));
      };
      const dismiss = async () => {
        await page.keyboard.press('Escape');
        await expectGone(dialog);
      };

      await page.goto('/');
      if (language === 'en') await visitor.button('English').click();
      await check('sign-in', visitor.button(t('登入', 'Sign in')));
      await visitor.takeSessionOf(admin, page.url());
      await page.reload();
      await check('list', visitor.roomList.getByRole('link'));

      await visitor.button(t('開立事件', 'New')).click();
      await dialog.locator('summary').click();
      await check('open-incident');
      await dismiss();

      await visitor.useAccountMenu(t('帳號管理', 'Accounts'));
      await check('accounts', page.getByRole('main').getByRole('listitem'));
      await visitor.button(t('新增帳號', 'New account')).click();
      await check('account');

      await page.goto(`/rooms/${room.room_id}`);
      await visitor.composer.pressSequentially('@');
      await check('active-room', page.getByRole('listbox'));
      await visitor.composer.clear();
      await visitor.button(/#3/).click();
      await check('message-menu', page.getByRole('menu'));
      await page.keyboard.press('Escape');
      await visitor.pick(await photo('加熱管.jpg'), textFile('警報紀錄.log'));
      await check('send-files');
      await dismiss();

      plant.dify.next(replies.error(DIFY_ERRORS.unauthorized));
      await visitor.button(t('生成報告', 'Generate report')).click();
      await check('report-warning');
      await visitor.button(t('開始生成', 'Generate')).click();
      await check('report-failed', visitor.button(t('重試', 'Try again')));

      await page.goto(`/rooms/${sample.room_id}`);
      await check('room', visitor.log.locator('[data-seq]'));
      if (size === 'phone') await visitor.button(t('事件詳情', 'Incident details')).click();
      const panel = page.getByRole('tabpanel');
      await check('facts', panel);
      await visitor.openTab(t('成員', 'People'));
      await check('members', panel.getByRole('listitem'));
      await visitor.button(t('邀請成員', 'Add people')).click();
      await check('invite', dialog.getByRole('listitem'));
      await dismiss();
      await visitor.openTab(t('檔案', 'Files'));
      await check('files', panel.getByRole('img'));
      await panel.getByRole('button').first().click();
      await check('lightbox', dialog.locator('.yarl__slide_current img'));
      await dismiss();

      const report = await admin.report({ path: `/api/rooms/${sample.room_id}` }, { writer: 'extractive' });
      await visitor.openTab(t('報告', 'Reports'));
      await check('reports', panel.getByRole('link'));
      await page.goto(`/rooms/${sample.room_id}/reports/${report.report_id}`);
      await check('report', page.getByRole('table'));
      await page.getByRole('link', { name: t('編輯', 'Edit'), exact: true }).click();
      await check('report-editor', page.getByRole('main').getByRole('checkbox'));

      expect(faults).toEqual([]);
    },
    180_000,
  );
});
