import type { Client } from '#test/support/client.js';
import { expectGone, expectSoon, expectVisible } from './support/expectations.js';
import { photo } from './support/files.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import type { Visitor } from './support/visitor.js';

const expectAt = ({ page }: Visitor, path: string) => expectSoon(() => new URL(page.url()).pathname, path);
const goUp = ({ page }: Visitor) => page.getByRole('link', { name: '返回' }).click();

/** A closed dialog gives up its step in the history a moment later. */
const dialogStepsGone = ({ page }: Visitor) => page.waitForFunction(() => !history.state?.overlays);

describeInBrowser('going back on a phone', (plant) => {
  let amy: Client;
  let sample: { room_id: string };
  let reportPath: string;

  async function fromList(person: Client, title: string | RegExp) {
    const visitor = await plant.visitor(person, PHONE);
    await visitor.page.goto('/');
    await visitor.roomList.getByRole('link', { name: title }).click();
    await expectVisible(visitor.log);
    return visitor;
  }

  beforeAll(async () => {
    const { admin } = plant.server;
    amy = await plant.server.user('艾美');
    sample = await admin.ok('POST', '/api/sample-incident');
    const report = await admin.report({ path: `/api/rooms/${sample.room_id}` }, { writer: 'extractive' });
    reportPath = `/rooms/${sample.room_id}/reports/${report.report_id}`;
  });

  it('closes only the open dialog', async () => {
    const room = await amy.openRoom({ title: '對話框' });
    const visitor = await fromList(amy, room.title);
    const expectBackToClose = async (path: string) => {
      await expectVisible(visitor.dialog);
      await visitor.page.goBack();
      await expectGone(visitor.dialog);
      await expectAt(visitor, path);
    };

    await visitor.pick(await photo('現場.jpg'));
    await expectBackToClose(`/rooms/${room.room_id}`);
    await visitor.button('生成報告').click();
    await expectBackToClose(`/rooms/${room.room_id}`);
    await visitor.button('事件詳情').click();
    await visitor.button('標記為已解決').click();
    await expectBackToClose(`/rooms/${room.room_id}/details`);
  });

  it('has no step left by a dialog that was submitted, cancelled or reloaded away', async () => {
    const visitor = await plant.visitor(amy, PHONE);
    const { page } = visitor;
    await page.goto('/');
    await visitor.button('開立事件').click();
    await visitor.dialog.getByLabel('標題').fill('不留痕跡');
    await visitor.button('開立').click();
    await visitor.button('生成報告').click();
    await visitor.button('取消').click();
    await visitor.button('生成報告').click();
    await expectVisible(visitor.dialog);
    await page.reload();
    await expectVisible(visitor.composer);
    await dialogStepsGone(visitor);

    await page.goBack();
    await expectVisible(visitor.roomList);
    await page.goBack();
    expect(page.url()).toBe('about:blank');
  });

  it('does not re-enter a room that was left by the arrow in the header', async () => {
    const room = await amy.openRoom({ title: '不再進入' });
    const visitor = await fromList(amy, room.title);
    await visitor.button('事件詳情').click();
    await goUp(visitor);
    await expectVisible(visitor.composer);
    await goUp(visitor);
    await expectVisible(visitor.roomList);
    await visitor.page.goBack();
    expect(visitor.page.url()).toBe('about:blank');
  });

  it('returns to the same place in a report after a citation, and goes up to a list never visited', async () => {
    const visitor = await plant.visitor(plant.server.admin, PHONE);
    const { page } = visitor;
    const report = page.getByRole('region', { name: '報告內容' });
    const citation = report.getByRole('link').last();
    const place = () => report.evaluate((element) => element.scrollTop);
    await page.goto(reportPath);
    await citation.scrollIntoViewIfNeeded();
    const before = await place();
    expect(before).toBeGreaterThan(740);

    await citation.click();
    await expectVisible(visitor.log.locator('[aria-current]'));
    await page.goBack();
    await expectSoon(place, before);

    await citation.click();
    await expectVisible(visitor.log);
    await goUp(visitor);
    await expectVisible(visitor.roomList);
    await page.goBack();
    expect(page.url()).toBe('about:blank');
  });
});
