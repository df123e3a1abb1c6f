import { type AdApiStandIn, startAdApi } from '#test/support/directory/index.js';
import { expectGone, expectSoon, expectVisible } from './support/expectations.js';
import { describeInBrowser, DESK, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

let api: AdApiStandIn;
const settings = { AD_API_URL: '', DIRECTORY_TIMEOUT_SECONDS: '30' };
beforeAll(async () => (settings.AD_API_URL = (api = await startAdApi()).url));
afterAll(() => api.close());

describeInBrowser(
  'a plant with a directory',
  (plant) => {
    it('tells an outage from a wrong password, takes DOMAIN\\user, and offers no password change', async () => {
      api.people.set('achen', { email: 'amy@plant.example', name: '陳怡君' });
      const visitor = await plant.visitor(undefined, PHONE);
      const { page } = visitor;
      visitor.tolerate(/status of (401|503).*auth\/login/);
      await page.goto('/');
      await expectVisible(page.getByPlaceholder('網域\\帳號'));

      await visitor.signIn('PLANT\\achen', 'wrong');
      await expectVisible(page.getByText('帳號或密碼錯誤'));
      api.answer = (response) => response.writeHead(502).end();
      await visitor.signIn('PLANT\\achen', 'pw achen');
      await expectVisible(page.getByText('密碼尚未驗證'));
      expect(await faultsOf(page, 'directory-down')).toEqual([]);
      api.answer = undefined;

      await visitor.button('登入').click();
      await visitor.button(/帳號選單.*陳怡君/).click();
      await expectVisible(page.getByRole('menuitem', { name: '登出' }));
      expect(await page.getByRole('menuitem').allTextContents()).toEqual(['API 金鑰', '登出']);
    });

    it('lets an administrator move a local account to it', async () => {
      const { userId } = await plant.server.user('林美玲');
      api.people.set('mei', { email: userId });
      const visitor = await plant.visitor(plant.server.admin, PHONE);
      await visitor.page.goto('/accounts');
      await visitor.button('編輯 林美玲').click();
      await visitor.dialog.getByLabel('登入方式').selectOption('公司帳號');
      await expectVisible(visitor.dialog.getByText('本機密碼將被刪除'));
      expect(await faultsOf(visitor.page, 'move-account')).toEqual([]);

      await visitor.button('儲存').click();
      await expectVisible(
        visitor.page.getByRole('listitem').filter({ hasText: userId }).getByText('公司帳號'),
      );
      expect((await (await plant.server.signIn('mei', 'pw mei')).get('/api/auth/me')).body.user_id).toBe(
        userId,
      );
    });

    it('shows the day as well as the time when a completion is moved', async () => {
      const { admin } = plant.server;
      const room = await admin.openRoom();
      await admin.ok('POST', `${room.path}/actions`, {
        description: '換濾網',
        status: 'done',
        completed_at: '2025-03-04T00:00:00Z',
      });
      await admin.ok('PATCH', `${room.path}/actions/1`, { completed_at: '2025-03-05T00:00:00Z' });
      const { page } = await plant.visitor(admin);
      await page.goto('/audit');
      const change = page.locator('summary').filter({ hasText: '修改了行動項目 1' }).locator('del, ins');
      await expectSoon(() => change.allTextContents(), ['2025-03-04 08:00', '2025-03-05 08:00']);
    });

    it.each([
      { size: 'phone', device: PHONE, colorScheme: 'light', language: 'zh-TW' },
      { size: 'desk', device: DESK, colorScheme: 'dark', language: 'en' },
    ] as const)(
      'shows the audit trail, and narrows it: $size, $language',
      async ({ size, device, colorScheme, language }) => {
        const { admin, anonymous } = plant.server;
        const t = (chinese: string, english: string) => (language === 'en' ? english : chinese);
        const name = t('王小明', 'Tom Wang');
        const author = await plant.server.user(name);
        const room = await author.openRoom({ title: '回焊爐第 4 區溫度偏低（虛構）', lots: ['B2407-11'] });
        const path = `${room.path}/messages/${(await author.say(room, '實測 218°C，<b>先停線</b>')).message_id}`;
        await author.patch(path, { content: '實測 228°C，先停線' });
        await author.patch(room.path, { severity: 'critical', lots: ['B2407-12'] });
        await admin.delete(path);
        await anonymous.post('/api/auth/login', { username: author.userId, password: 'wrong' });

        const visitor = await plant.visitor(admin, { ...device, colorScheme });
        const { page } = visitor;
        const main = page.getByRole('main');
        const rows = main.locator('summary');
        await page.goto('/');
        if (language === 'en') await visitor.button('English').click();
        await visitor.useAccountMenu(t('稽核紀錄', 'Audit trail'));
        await expectVisible(rows.filter({ hasText: t(`${name} 登入失敗`, `Failed sign-in as ${name}`) }));
        const faults = await faultsOf(page, `audit-${size}`);

        await main.getByRole('searchbox').fill(room.incident_no);
        await expectVisible(visitor.button(/回焊爐/, main));
        faults.push(...(await faultsOf(page, `audit-search-${size}`)));
        await visitor.button(/回焊爐/, main).click();
        await expectSoon(() => rows.count(), 5);

        await visitor.button(t('依動作與日期篩選', 'Filter by action and date')).click();
        await main.getByLabel(t('動作', 'Action'), { exact: true }).selectOption('message_edited');
        await expectSoon(
          () => main.locator('del, ins').allTextContents(),
          ['實測 218°C，<b>先停線</b>', '實測 228°C，先停線'],
        );
        await rows.click();
        await visitor.button(t(`只看 ${name}`, `Only ${name}`)).click();
        await expectVisible(main.getByText('127.0.0.1'));
        faults.push(...(await faultsOf(page, `audit-entry-${size}`)));

        await main.getByLabel(t('結束日期', 'Last day')).fill('2020-01-01');
        await expectGone(rows);
        await expectVisible(main.getByText(t('沒有符合的紀錄', 'No entry matches')));
        expect(faults).toEqual([]);
      },
    );
  },
  settings,
);
