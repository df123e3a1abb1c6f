import { readFile } from 'node:fs/promises';
import type { Locator } from 'playwright-core';
import { readDocx } from '#test/support/docx.js';
import { formOf, lines } from '#test/support/forms/index.js';
import { expectGone, expectVisible } from './support/expectations.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

describeInBrowser("the plant's own form", (plant) => {
  it('is corrected, uploaded, tried, put in use and given up by an administrator', async () => {
    const { admin } = plant.server;
    const visitor = await plant.visitor(admin);
    const { page } = visitor;
    const inUse = async () => (await admin.ok('GET', '/api/report-forms/in-use')).items;
    const download = async (link: Locator) => {
      const [file] = await Promise.all([page.waitForEvent('download'), link.click()]);
      return readFile(await file.path());
    };
    const upload = async (name: string, buffer: Buffer) => {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        visitor.button('上傳表單').click(),
      ]);
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
    };
    const version = (number: number) => page.getByRole('listitem').filter({ hasText: `第 ${number} 版` });
    visitor.tolerate(/status of 422.*report-forms/);

    await page.goto('/');
    await visitor.useAccountMenu('報告表單');
    await page.getByLabel('報告範本').selectOption('8D 報告');
    await expectVisible(page.getByText('{{escape_cause}}'));
    await upload('異常單.docx', formOf(lines('{{sumary}}')));
    await expectVisible(page.getByRole('alert').getByText('最接近的是 {{summary}}'));
    expect(await faultsOf(page, 'form-refused')).toEqual([]);

    await upload('異常單.docx', formOf(lines('{{summary}}')));
    await expectVisible(version(1).getByText(/沒有放入：D1 成立小組/));
    await expectGone(page.getByText('最接近的是'));
    await upload('<b>8D.docx', await download(page.getByRole('link', { name: '下載起始表單' })));
    await expectVisible(version(2));
    const sample = await readDocx(await download(version(2).getByRole('link', { name: '試印' })));
    expect(sample.text).toMatch(/虛構範例[^]*D8 結案/);
    expect(await inUse()).toEqual([]);

    await visitor.button('使用', version(2)).click();
    await expectVisible(page.getByText('新的報告會套用第 2 版表單'));
    expect(await inUse()).toEqual([{ template: '8d', version: 2, filename: '<b>8D.docx' }]);
    expect(await faultsOf(page, 'forms-desk')).toEqual([]);

    const onPhone = await plant.visitor(admin, PHONE);
    await onPhone.page.goto('/');
    await onPhone.button('English').click();
    await onPhone.page.goto('/forms');
    await onPhone.page.getByLabel('Template').selectOption('8D report');
    await expectVisible(onPhone.page.getByText('<b>8D.docx'));
    expect(await faultsOf(onPhone.page, 'forms-phone')).toEqual([]);
    await onPhone.button('Stop using').click();
    await expectVisible(onPhone.page.getByText('New reports have the built-in layout'));
    expect(await inUse()).toEqual([]);
  });
});
