import { readFile } from 'node:fs/promises';
import { expectSoon, expectVisible } from './support/expectations.js';
import { describeInBrowser, DESK, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

describeInBrowser('the overview', (plant) => {
  it.each([
    { size: 'phone', device: PHONE, colorScheme: 'light' },
    { size: 'desk', device: DESK, colorScheme: 'dark' },
  ] as const)(
    'charts my incidents, narrows them, exports them and leads to one: $size',
    async ({ size, device, colorScheme }) => {
      const person = await plant.server.user('林志明');
      const machines = [
        'WB-07',
        'wb07',
        'WB-07',
        '迴焊爐 2 號',
        '迴焊爐 2 號',
        '<b>自動光學檢查機 AOI-12</b>',
      ];
      for (const [index, equipment] of machines.entries()) {
        const incident_type = index < 4 ? 'equipment_failure' : 'quality_issue';
        const room = await person.openRoom({ title: `虛構事件 ${index}`, equipment, incident_type });
        if (index > 1) await person.ok('PATCH', room.path, { status: 'resolved' });
      }
      const { page } = await plant.visitor(person, { ...device, colorScheme });
      await page.goto('/');
      await page.getByRole('link', { name: '統計總覽' }).click();

      const pareto = page.getByRole('region', { name: '設備柏拉圖' });
      await expectSoon(() => pareto.locator('.recharts-bar-rectangle').count(), 3);
      expect(await faultsOf(page, `overview-${size}`)).toEqual([]);
      await pareto.getByText('顯示數字').click();
      await expectVisible(pareto.getByRole('row', { name: 'WB-07 3 50%' }));
      expect(await faultsOf(page, `overview-figures-${size}`)).toEqual([]);

      await page.getByRole('main').getByRole('combobox', { name: '類型' }).selectOption('品質異常');
      await expectSoon(() => pareto.locator('tbody tr').count(), 2);
      const download = page.waitForEvent('download');
      await page.getByRole('link', { name: '匯出 CSV' }).click();
      expect((await readFile(await (await download).path(), 'utf8')).match(/虛構事件 \d/g)).toEqual([
        '虛構事件 4',
        '虛構事件 5',
      ]);

      await page.getByRole('main').getByRole('combobox', { name: '類型' }).selectOption('全部');
      await page
        .getByRole('region', { name: '目前處理中' })
        .getByRole('link', { name: '虛構事件 1' })
        .click();
      await expectVisible(page.getByRole('heading', { name: '虛構事件 1', level: 1 }));
    },
  );
});
