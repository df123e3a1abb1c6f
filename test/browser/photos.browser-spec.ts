import { bmp, greyTiff, heic, ramp } from '#test/support/images/index.js';
import { expectSoon, expectVisible } from './support/expectations.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

describeInBrowser('photos', (plant) => {
  it('show in the chat whatever their format, and say where they are not all that was sent', async () => {
    const person = await plant.server.user('林志明');
    const room = await person.openRoom();
    await person.upload(room, 'damaged.bmp', bmp().subarray(0, 2000));
    await person.upload(room, 'a.heic', heic());
    await person.upload(room, 'b.tif', greyTiff([ramp(0, 4095), ramp(0, 9)]));
    const { page } = await plant.inRoom(person, room, PHONE);

    const phonePhoto = page.getByRole('button', { name: '檢視 a.heic' }).locator('img');
    await expectSoon(() => phonePhoto.evaluate((image: HTMLImageElement) => image.naturalWidth), 480);
    await expectVisible(page.getByRole('link', { name: /damaged\.bmp.*無法預覽/ }));
    const note = '第 1 頁（共 2 頁） · 已調亮';
    expect(await faultsOf(page, 'photos')).toEqual([]);
    await page.getByRole('button', { name: '檢視 b.tif' }).getByText(note).click();
    await expectVisible(page.getByRole('dialog', { name: '照片檢視器' }).getByText(note));
  });
});
