import type { Client } from '#test/support/client.js';
import { expectAtEnd, expectInView, expectSoon, expectVisible } from './support/expectations.js';
import { photo } from './support/files.js';
import { longRoom } from './support/long-room.js';
import { describeInBrowser, DESK, PHONE } from './support/plant.js';
import type { Visitor } from './support/visitor.js';

describeInBrowser('reading a room', (plant) => {
  let amy: Client;
  let ben: Client;
  const busyRoom = () => longRoom(plant.server, [amy, ben], 60);

  beforeAll(async () => {
    [amy, ben] = [await plant.server.user('艾美'), await plant.server.user('阿本')];
  });

  describe('at its end', () => {
    async function expectFollowing(visitor: Visitor, room: { path: string }) {
      await expectAtEnd(visitor.log);
      const { seq } = await ben.say(room, '下一則');
      await expectInView(visitor.messageAt(seq));
      await expectAtEnd(visitor.log);
    }

    it.each([
      ['desk', DESK],
      ['phone', PHONE],
    ])('stays there while photos are sent three at a time: %s', async (_, device) => {
      const room = await busyRoom();
      const visitor = await plant.inRoom(amy, room, device);
      for (const round of ['甲', '乙']) {
        await visitor.pick(...(await Promise.all([1, 2, 3].map((index) => photo(`${round}${index}.jpg`)))));
        await visitor.button('傳送 3 個檔案').click();
        await expectInView(visitor.button(`檢視 ${round}3.jpg`));
        await expectFollowing(visitor, room);
      }
    });

    it('stays there while the message box and the window change height, and a message goes', async () => {
      const room = await busyRoom();
      const long = await ben.say(room, '很長的一則\n'.repeat(8));
      await amy.ok('POST', `${room.path}/read`, {});
      const visitor = await plant.inRoom(amy, room, PHONE);
      await expectInView(visitor.messageAt(long.seq));

      await visitor.composer.pressSequentially('一\n二\n三\n四五六', { delay: 30 });
      await expectFollowing(visitor, room);
      for (const height of [420, 740]) {
        await visitor.page.setViewportSize({ width: 375, height });
        await expectFollowing(visitor, room);
      }
      await ben.ok('DELETE', `${room.path}/messages/${long.message_id}`);
      await expectVisible(visitor.message('此訊息已刪除'));
      await expectFollowing(visitor, room);
    });

    it('stays there after a link to a message that is already in view', async () => {
      const room = await busyRoom();
      const visitor = await plant.inRoom(amy, room);
      await visitor.say('請看 #60');
      await visitor.log.getByRole('link', { name: '#60', exact: true }).click();
      await expectVisible(visitor.messageAt(60).and(visitor.log.locator('[aria-current]')));
      await expectFollowing(visitor, room);
    });
  });

  it('is one Tab stop, in which the arrow keys move between messages', async () => {
    // Amy's earlier rooms would put the bar of similar incidents first.
    const cleo = await plant.server.user('小可');
    const room = await longRoom(plant.server, [cleo, ben], 60);
    await cleo.upload(room, '現場.jpg', (await photo('')).buffer, { caption: '接續 #3' });
    await cleo.upload(room, '紀錄.log', 'E-2041\n');
    const visitor = await plant.inRoom(cleo, room);
    const focused = () =>
      visitor.page.evaluate(() => {
        const { ariaLabel, dataset, title, textContent } = document.activeElement as HTMLElement;
        return ariaLabel ?? dataset.seq ?? (title || textContent);
      });
    const expectAfter = async (key: string, name: string) => {
      await visitor.page.keyboard.press(key);
      await expectSoon(focused, name);
    };
    await expectInView(visitor.messageAt(62));
    await expectSoon(focused, '訊息');

    await visitor.button('事件詳情').focus();
    for (const name of ['對話', '附加檔案', '訊息']) await expectAfter('Tab', name);
    for (const name of ['附加檔案', '對話']) await expectAfter('Shift+Tab', name);

    for (let seq = 62; seq >= 30; seq -= 1) {
      await expectVisible(visitor.messageAt(seq));
      await expectAfter('ArrowUp', `${seq}`);
    }
    await expectInView(visitor.messageAt(30));
    for (let seq = 31; seq <= 61; seq += 1) await expectAfter('ArrowDown', `${seq}`);
    for (const name of ['檢視 現場.jpg', '#3', '訊息 #61 的選項']) await expectAfter('Tab', name);
    await expectAfter('Shift+Tab', '#3');
    await expectAfter('ArrowDown', '62');
    await expectAtEnd(visitor.log);
    for (const name of ['紀錄.log', '訊息 #62 的選項', '附加檔案']) await expectAfter('Tab', name);
  });

  it('says that a cited message does not exist, and marks no other', async () => {
    const room = await busyRoom();
    await amy.say(room, '機台 #777 停機');
    const visitor = await plant.visitor(amy);
    await visitor.enter(room, '#9999');
    await expectVisible(visitor.toasts.getByText('找不到訊息 #9999'));
    await expectInView(visitor.messageAt(61));

    await visitor.log.getByRole('link', { name: '#777' }).click();
    await expectVisible(visitor.toasts.getByText('找不到訊息 #777'));
    await expectSoon(() => new URL(visitor.page.url()).hash, '');
    expect(await visitor.log.locator('[aria-current]').count()).toBe(0);
  });
});
