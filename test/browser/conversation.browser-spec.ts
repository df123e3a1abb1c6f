import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '#test/support/client.js';
import { replies } from '#test/support/dify/index.js';
import { expectGone, expectInView, expectSoon, expectVisible } from './support/expectations.js';
import { photo, textFile } from './support/files.js';
import { longRoom } from './support/long-room.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import type { Visitor } from './support/visitor.js';

const MARKUP = '<img src=x onerror=alert(1)> **粗體** [連結](http://plant.test/x) ![圖](x.png) <b>b</b>';

describeInBrowser('the conversation', (plant) => {
  let amy: Client;
  beforeAll(async () => {
    amy = await plant.server.user('艾美');
  });

  describe('typing', () => {
    it('does not send on the Enter that picks an IME candidate', async () => {
      const room = await amy.openRoom();
      const visitor = await plant.inRoom(amy, room);
      const { page, composer } = visitor;
      const ime = await page.context().newCDPSession(page);
      const enter = { type: 'rawKeyDown', key: 'Enter', code: 'Enter' } as const;

      // Chrome and Firefox report that Enter while still composing.
      await composer.focus();
      await ime.send('Input.imeSetComposition', { text: 'ㄊㄧㄥˊ', selectionStart: 4, selectionEnd: 4 });
      await ime.send('Input.dispatchKeyEvent', { ...enter, windowsVirtualKeyCode: 13 });
      await ime.send('Input.insertText', { text: '停機' });
      // Safari reports it afterwards, under key code 229.
      await ime.send('Input.dispatchKeyEvent', { ...enter, windowsVirtualKeyCode: 229 });
      expect(await composer.inputValue()).toBe('停機');

      await composer.press('Shift+Enter');
      await composer.pressSequentially('檢查中');
      await composer.press('Enter');
      await expectVisible(visitor.message('檢查中'));
      const { items } = await amy.ok('GET', `${room.path}/messages`);
      expect(items.map(({ content }: any) => content)).toEqual(['停機\n檢查中']);
    });

    it('breaks the line on Enter on a phone, which also has a camera button', async () => {
      const visitor = await plant.inRoom(amy, await amy.openRoom(), PHONE);
      await visitor.composer.pressSequentially('一\n二');
      expect(await visitor.composer.inputValue()).toBe('一\n二');

      const chooser = visitor.page.waitForEvent('filechooser');
      await visitor.button('拍照').click();
      expect(await (await chooser).element().getAttribute('capture')).toBe('environment');
    });

    it('answers a message by keyboard alone', async () => {
      const room = await amy.openRoom();
      await amy.say(room, '誰在現場？');
      const visitor = await plant.inRoom(amy, room);
      const { keyboard } = visitor.page;
      const focused = () =>
        visitor.page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);

      await expectVisible(visitor.message('誰在現場'));
      await expectSoon(focused, '訊息');
      await keyboard.press('Shift+Tab');
      await keyboard.press('Shift+Tab');
      await keyboard.press('ArrowUp');
      await keyboard.press('Tab');
      await expectSoon(focused, '訊息 #1 的選項');
      await keyboard.press('Enter');
      await expectSoon(focused, '回覆');
      await keyboard.press('Enter');
      await expectSoon(focused, '訊息');
      await keyboard.type('我\n');
      await expectVisible(visitor.messageAt(2).getByRole('link', { name: '誰在現場' }));
    });

    it.each(['drop', 'paste'])('takes a file by %s, and opens a PDF in the browser', async (gesture) => {
      const visitor = await plant.inRoom(amy, await amy.openRoom());
      await visitor.composer.evaluate((field, type) => {
        const data = new DataTransfer();
        data.items.add(new File(['%PDF-1.4\n%%EOF\n'], '規範.pdf'));
        const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        field.dispatchEvent(type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init));
      }, gesture);
      await visitor.button('傳送', visitor.dialog).click();

      const href = await visitor.log.getByRole('link', { name: '規範.pdf' }).getAttribute('href');
      expect((await amy.get(href!)).headers.get('Content-Disposition')).toMatch(/^inline/);
    });
  });

  describe('getting around', () => {
    it('follows a mention into a room that was last open before it', async () => {
      const colleague = await plant.server.user('同事');
      const [room, other] = [await colleague.openRoom({}, [amy]), await amy.openRoom({ title: '另一件事' })];
      const visitor = await plant.inRoom(amy, room);
      await visitor.roomList.getByRole('link', { name: other.title }).click();
      await expectVisible(visitor.page.getByText('還沒有訊息'));

      await colleague.say(room, '@艾美 請確認');
      await visitor.button('查看', visitor.toasts).click();
      await expectInView(visitor.log.locator('[aria-current]').filter({ hasText: '請確認' }));
    });

    it('copies a link to a message, and steps back from a photo and the details to the room', async () => {
      const room = await amy.openRoom();
      await amy.upload(room, '現場.jpg', (await photo('')).buffer);
      const visitor = await plant.inRoom(amy, room, PHONE);
      const { page } = visitor;
      await visitor.actOn(visitor.messageAt(1), '複製連結');
      await expectVisible(visitor.toasts.getByText('已複製連結'));
      expect(await visitor.pasted()).toBe(`${page.url()}#1`);

      for (const [opener, opened] of [
        ['檢視 現場.jpg', visitor.dialog],
        ['事件詳情', page.getByRole('tablist')],
      ] as const) {
        await visitor.button(opener).click();
        await expectVisible(opened);
        await page.goBack();
        await expectGone(opened);
        await expectVisible(visitor.composer);
      }
    });
  });

  describe('markup', () => {
    it("stays text in a message, a name, a title, a file name and the model's answer", async () => {
      const mallory = await plant.server.user(`名${MARKUP}`);
      const room = await mallory.openRoom({ title: `題${MARKUP}` }, [amy]);
      await mallory.say(room, `話${MARKUP}`);
      await mallory.upload(room, '<img src=x onerror=alert(1)>**檔**.txt', textFile('').buffer);
      await mallory.upload(room, 'photo.jpg', (await photo('')).buffer, { caption: `圖${MARKUP}` });
      plant.dify.next(
        replies.answer((report) =>
          JSON.stringify({ ...report, summary: { content: `答${MARKUP}`, sources: [2] } }),
        ),
      );
      const report = await amy.report(room);

      const visitor = await plant.inRoom(amy, room);
      const { page, log } = visitor;
      const madeByMarkup = page.locator('img[src^=x], b, a[href$="/x"], article strong');
      await expectVisible(page.getByRole('heading', { name: `題${MARKUP}`, level: 1 }));
      await expectVisible(log.getByText(`名${MARKUP}`, { exact: true }).first());
      await expectVisible(log.getByText(`話${MARKUP}`));
      await expectVisible(log.getByText('<img src=x onerror=alert(1)>**檔**.txt'));
      await visitor.button('檢視 photo.jpg').click();
      await expectVisible(visitor.dialog.getByText(`圖${MARKUP}`));
      expect(await madeByMarkup.count()).toBe(0);

      await page.goto(`/rooms/${room.room_id}/reports/${report.report_id}`);
      await expectVisible(page.getByRole('article').getByText(`答${MARKUP}`));
      expect(await madeByMarkup.count()).toBe(0);
    });

    it('would not run even if it got into the page', async () => {
      const visitor = await plant.inRoom(amy, await amy.openRoom());
      visitor.tolerate(/Content Security Policy/);
      const refused = await visitor.page.evaluate(
        () =>
          new Promise((resolve) => {
            const directives: string[] = [];
            document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
              if (directives.push(effectiveDirective) === 2) resolve(directives.sort());
            });
            for (const tag of ['script', 'style']) {
              document.body.append(
                Object.assign(document.createElement(tag), { textContent: '/* inline */' }),
              );
            }
          }),
      );
      expect(refused).toEqual(['script-src-elem', 'style-src-elem']);
    });
  });

  describe('a room of 10,000 messages', () => {
    let room: { room_id: string; path: string };
    let ben: Client;
    const drawn = ({ log }: Visitor) =>
      log.locator('[data-seq]').evaluateAll((rows) => rows.map((row) => Number(row.dataset.seq)));

    /** Scrolls as a wheel would, until a row that passes the test is drawn. */
    async function scrollUntil(visitor: Visitor, pixels: number, reached: (seq: number) => boolean) {
      await visitor.log.hover();
      await expectSoon(async () => {
        await visitor.page.mouse.wheel(0, pixels);
        return (await drawn(visitor)).some(reached);
      }, true);
    }

    beforeAll(async () => {
      ben = await plant.server.user('阿本');
      room = await longRoom(plant.server, [amy, ben], 10_000);
    });

    it('opens at a cited message, loads in both directions, and draws only what is near', async () => {
      const visitor = await plant.visitor(amy);
      await visitor.enter(room, '#5000');
      await expectInView(visitor.messageAt(5000));

      await scrollUntil(visitor, -1500, (seq) => seq < 4750);
      await scrollUntil(visitor, 1500, (seq) => seq > 5250);
      const rows = await drawn(visitor);
      expect(rows.length).toBeLessThan(80);
      expect(rows).toEqual(rows.map((_, index) => rows[0]! + index));

      await visitor.button(/最新訊息|則新訊息/).click();
      await expectInView(visitor.messageAt(10_000));
    });

    it('stands still while older messages arrive above, and newer ones below', async () => {
      const visitor = await plant.visitor(amy);
      const held: (() => Promise<void>)[] = [];
      await visitor.page.route(/before_seq/, (route) => void held.push(() => route.continue()));
      await visitor.enter(room, '#3000');
      await expectInView(visitor.messageAt(3000));
      await visitor.log.hover();
      await expectSoon(async () => {
        await visitor.page.mouse.wheel(0, -1500);
        return [held.length, await visitor.log.evaluate((log) => log.scrollTop)];
      }, [1, 0]);
      await expectInView(visitor.messageAt(2952));
      const place = async () => (await visitor.messageAt(2952).boundingBox())!.y;
      const [before, height] = [await place(), await visitor.log.evaluate((log) => log.scrollHeight)];

      await ben.say(room, '最新的一則');
      await held[0]!();
      await expectSoon(() => visitor.log.evaluate((log, old) => log.scrollHeight > old + 2000, height), true);
      await expectSoon(async () => Math.abs((await place()) - before) < 2, true);
    });

    it('lets the reader scroll away from the end while messages pour in', async () => {
      await amy.ok('POST', `${room.path}/read`, {});
      const visitor = await plant.inRoom(amy, room);
      const flood = new AbortController();
      const flooding = (async () => {
        // Paced, or a fast machine would run into the rate limit.
        while (!flood.signal.aborted) await Promise.all([ben.say(room, '又一則'), sleep(25)]);
      })();

      await expectVisible(visitor.message('又一則').first());
      await scrollUntil(visitor, -600, (seq) => seq < 9950).finally(() => flood.abort());
      await flooding;
      await expectVisible(visitor.button(/則新訊息/));
    });

    it('opens at the first unread message, and counts as read only what has been seen', async () => {
      await ben.ok('POST', `${room.path}/read`, {});
      const first = await amy.say(room, '未讀的第一則');
      for (let count = 0; count < 60; count += 1) await amy.say(room, `後續 ${count}`);
      const unread = async () => (await ben.ok('GET', room.path)).unread_count;

      const visitor = await plant.inRoom(ben, room);
      await expectInView(visitor.log.getByText('以下為未讀訊息'));
      await expectInView(visitor.messageAt(first.seq));
      await expectSoon(async () => (await unread()) < 61, true);
      expect(await unread()).toBeGreaterThan(20);

      await visitor.button(/則新訊息/).click();
      await expectSoon(unread, 0);
      await amy.say(room, '跟著捲動');
      await expectInView(visitor.message('跟著捲動'));
      await expectGone(visitor.button(/最新訊息|則新訊息/));
    });
  });
});
