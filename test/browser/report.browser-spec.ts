import { readFile } from 'node:fs/promises';
import type { Locator } from 'playwright-core';
import type { Client } from '#test/support/client.js';
import { replies } from '#test/support/dify/index.js';
import { readDocx } from '#test/support/docx.js';
import { expectGone, expectInView, expectSoon, expectVisible } from './support/expectations.js';
import { longRoom } from './support/long-room.js';
import { LOOK_ALIKE, misreportedRoom } from './support/misreported-room.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';
import type { Visitor } from './support/visitor.js';

const marksOf = ({ page }: Visitor) => page.getByRole('article').locator('mark');
const rowOf = ({ page }: Visitor, text: string) => page.getByRole('row').filter({ hasText: text }).first();
const isOnScreen = (element: Locator) =>
  element.evaluate((own) => {
    const { x, y, width, height } = own.getBoundingClientRect();
    return own.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

describeInBrowser('a report', (plant) => {
  let amy: Client;
  let ben: Client;

  beforeAll(async () => {
    [amy, ben] = [await plant.server.user('林雅婷'), await plant.server.user('陳志豪')];
  });

  it('marks a wrong LOT wherever it is read, steps through the marks, and warns on download', async () => {
    const { room, cleaned } = await misreportedRoom(plant, [amy, ben]);
    const visitor = await plant.inRoom(amy, room);
    const { page, dialog } = visitor;

    await visitor.button('生成報告').click();
    await expectVisible(dialog.getByText('本報告有 2 項陳述待確認'));
    await expectVisible(dialog.getByText('不判斷語意'));
    await visitor.button('關閉').click();
    await visitor.openTab('報告');
    await expectVisible(page.getByRole('tabpanel').getByText('2 項待確認'));
    expect(await faultsOf(page, 'reports-to-confirm')).toEqual([]);
    await page.getByRole('link', { name: '預覽' }).click();

    const marks = marksOf(visitor);
    await expectVisible(marks.first());
    expect(await marks.allInnerTexts()).toEqual([
      expect.stringContaining('A2312-01'),
      expect.stringContaining('155'),
    ]);
    expect(await rowOf(visitor, LOOK_ALIKE).getByRole('link').allInnerTexts()).toEqual([`#${cleaned.seq}`]);

    const review = page.getByRole('group', { name: '待確認項目' });
    for (const [button, position] of [
      ['下一項', 1],
      ['下一項', 2],
      ['下一項', 1],
      ['上一項', 2],
    ] as const) {
      await visitor.button(button, review).click();
      await expectVisible(review.getByText(`${position} / 2`));
      expect(await isOnScreen(marks.nth(position - 1).and(page.locator(':focus')))).toBe(true);
    }
    expect(await faultsOf(page, 'report-to-confirm-desk')).toEqual([]);

    const downloading = page.waitForEvent('download');
    await page.getByRole('link', { name: '下載 Word' }).click();
    await expectVisible(visitor.toasts.getByText('仍有 2 項待確認'));
    const word = await readDocx(await readFile(await (await downloading).path()));
    expect(word.paragraphs.filter(({ style }) => style === 'Doubt')).toHaveLength(2);
    expect(word.links.length).toBeGreaterThan(0);
    for (const { text, anchor } of word.links) expect(word.bookmarks.get(anchor)).toBe(text);
  });

  it('shows a cited message as it was, on hover or focus, and leads to it and back', async () => {
    const { room, held } = await misreportedRoom(plant, [amy, ben]);
    const report = await amy.report(room);
    await amy.ok('PATCH', room.path, { status: 'active' });
    await amy.ok('PATCH', `${room.path}/messages/${held.message_id}`, { content: '事後改過的內容' });
    const visitor = await plant.visitor(amy);
    const { page } = visitor;
    await page.goto(report.path.replace('/api', ''));
    const citation = rowOf(visitor, 'A2312-01').getByRole('link');
    const card = page.getByRole('tooltip');

    await citation.hover();
    await expectVisible(card.getByText('LOT A2312-07 先扣留'));
    await expectVisible(card.getByText('林雅婷'));
    expect(await faultsOf(page, 'citation-desk')).toEqual([]);
    await page.mouse.move(0, 0);
    await expectGone(card);

    await page.getByRole('region', { name: '報告內容' }).press('Tab');
    await expectVisible(card.getByText('熱電偶鬆脫，鎖緊後'));
    await page.keyboard.press('Escape');
    await expectGone(card);

    await citation.click();
    await expectInView(visitor.log.locator('[aria-current]').filter({ hasText: '事後改過的內容' }));
    await visitor.button('回到報告').click();
    await expectVisible(citation);
    await page.getByRole('link', { name: '返回' }).click();
    await expectVisible(visitor.log);
    expect(await visitor.button('回到報告').count()).toBe(0);
  });

  it('shows a cited message on a tap, and returns from it to the same place', async () => {
    const { room } = await misreportedRoom(plant, [amy, ben]);
    const report = await amy.report(room);
    const visitor = await plant.visitor(amy, { ...PHONE, colorScheme: 'dark' });
    const { page, dialog } = visitor;
    await page.goto(report.path.replace('/api', ''));
    await visitor.button('上一項').tap();
    expect(await faultsOf(page, 'report-to-confirm-phone')).toEqual([]);
    const citation = page.getByRole('blockquote').getByRole('link');

    await citation.tap();
    await expectVisible(dialog.getByText('鎖緊後回到 150°C'));
    expect(await faultsOf(page, 'citation-phone')).toEqual([]);
    await page.goBack();
    await expectGone(dialog);

    await citation.tap();
    await visitor.button('在對話中查看').tap();
    await expectInView(visitor.log.locator('[aria-current]').filter({ hasText: '150°C' }));
    expect(await faultsOf(page, 'way-back-phone')).toEqual([]);
    await visitor.button('回到報告').tap();
    await expectSoon(() => isOnScreen(marksOf(visitor).last()), true);
  });

  it('from before there were checks still links its citations', async () => {
    const { room, held } = await misreportedRoom(plant, [amy, ben]);
    const report = await amy.report(room);
    await plant.server.sql(
      'UPDATE generated_reports SET checks = NULL, omitted_pins = NULL, coverage = NULL WHERE report_id = $1',
      [report.report_id],
    );
    const visitor = await plant.visitor(amy);
    await visitor.page.goto(report.path.replace('/api', ''));

    await rowOf(visitor, 'A2312-01').getByRole('link').click();
    await expectInView(visitor.messageAt(held.seq));
  });

  it('is written in the language chosen for it', async () => {
    const room = await amy.openRoom({ title: 'Loose caps' });
    await amy.say(room, 'Replaced the cracked clutch on head 3');
    await amy.ok('PATCH', room.path, { status: 'resolved' });
    const visitor = await plant.inRoom(amy, room);
    const { page } = visitor;

    await visitor.button('選擇報告格式與語言').click();
    await visitor.dialog.getByLabel('報告語言').selectOption('英文');
    expect(await faultsOf(page, 'report-language')).toEqual([]);
    await visitor.button('不使用 AI').click();
    await page.getByRole('link', { name: '預覽報告' }).click();

    await expectVisible(page.getByRole('heading', { name: 'Production Line Incident Report - Loose caps' }));
    await expectVisible(page.getByRole('heading', { name: 'Appendix: cited messages' }));
    expect(await page.getByRole('article').getAttribute('lang')).toBe('en');
  });

  it('shows its digests being written, and is cancelled by its requester but not by a colleague', async () => {
    const room = await longRoom(plant.server, [amy, ben], 600);
    plant.dify.always(replies.hang());
    const [requester, colleague] = [await plant.inRoom(amy, room, PHONE), await plant.inRoom(ben, room)];
    await requester.button('生成報告').click();
    await requester.button('開始生成').click();
    await expectVisible(requester.dialog.getByText(/正在摘要較早的訊息：0 \/ \d+/));
    expect(await faultsOf(requester.page, 'report-digests-phone')).toEqual([]);

    await colleague.openTab('報告');
    await colleague.button('詳情').click();
    await expectVisible(colleague.button('在背景繼續'));
    expect(await colleague.button('取消生成').count()).toBe(0);

    await requester.button('取消生成').click();
    for (const { dialog, page } of [requester, colleague]) {
      await expectVisible(dialog.getByText('已取消生成這份報告'));
      expect(await page.getByRole('alert').count()).toBe(0);
    }
    await colleague.button('關閉').click();
    await expectVisible(colleague.page.getByRole('tabpanel').getByText('已取消'));
  });
});
