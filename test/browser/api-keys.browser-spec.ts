import { Client } from '#test/support/client.js';
import { expectGone, expectVisible } from './support/expectations.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

describeInBrowser('API keys', (plant) => {
  it('are made, shown once, listed with their last use and revoked', async () => {
    const visitor = await plant.visitor(await plant.server.user('林志明'), PHONE);
    const { page } = visitor;
    await page.goto('/');
    await visitor.useAccountMenu('API 金鑰');
    await visitor.button('建立金鑰').click();
    await page.getByLabel('名稱').fill('RF-02 警報');
    await page.getByLabel('權限').selectOption('讀寫');
    const faults = await faultsOf(page, 'new-key');
    await visitor.button('建立', visitor.dialog).click();
    const key = await visitor.dialog.getByRole('code').innerText();
    faults.push(...(await faultsOf(page, 'shown-key')));
    const machine = new Client(plant.server, '', key);
    await machine.openRoom();

    await page.reload();
    await expectVisible(page.getByText('上次使用'));
    expect(await page.content()).not.toContain(key);
    faults.push(...(await faultsOf(page, 'keys')));
    await visitor.button('撤銷 RF-02 警報').click();
    await visitor.button('撤銷', visitor.dialog).click();
    await expectGone(page.getByText('上次使用'));
    expect([(await machine.get('/api/rooms')).status, faults]).toEqual([401, []]);
  });
});
