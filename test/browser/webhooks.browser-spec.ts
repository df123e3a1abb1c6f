import { isSignedWith, WebhookReceiver } from '#test/support/webhook-receiver.js';
import { expectVisible } from './support/expectations.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

const receiver = new WebhookReceiver();
beforeAll(() => receiver.start());
afterAll(() => receiver.close());

describeInBrowser('webhooks', (plant) => {
  it('are added, tested, given a new secret and removed by an administrator', async () => {
    const visitor = await plant.visitor(plant.server.admin, PHONE);
    const { page, dialog } = visitor;
    const options = visitor.button(`${receiver.url} 的選項`);
    await page.goto('/');
    await visitor.useAccountMenu('Webhook 通知');
    await visitor.button('新增').click();
    await dialog.getByLabel('接收網址').fill(receiver.url);
    await dialog.getByLabel('報告生成').uncheck();
    expect(await faultsOf(page, 'webhook-form')).toEqual([]);
    await visitor.button('儲存').click();
    await expectVisible(dialog.getByText(/^whsec_/));
    expect(await faultsOf(page, 'webhook-secret')).toEqual([]);
    await visitor.button('完成').click();
    await expectVisible(page.getByText('事件開立、事件解決、報告核准'));

    await options.click();
    await visitor.choose('更換密鑰');
    await visitor.button('更換').click();
    const secret = (await dialog.getByText(/^whsec_/).textContent())!;
    await visitor.button('完成').click();
    await visitor.button('傳送測試').click();
    await expectVisible(page.getByText('已送達'));
    expect(await isSignedWith(secret, receiver.calls[0]!)).toBe(true);

    receiver.answer = (response) => response.writeHead(500).end('<b>MES 維護中</b>');
    await plant.server.admin.openRoom();
    await expectVisible(page.getByText('<b>MES 維護中</b>'));
    await expectVisible(page.getByText(/HTTP 500 · 將於 .* 重試/));
    expect(await faultsOf(page, 'webhooks')).toEqual([]);

    await options.click();
    await visitor.choose('刪除');
    await visitor.button('刪除', dialog).click();
    await expectVisible(page.getByText('尚未設定 Webhook'));
  });
});
