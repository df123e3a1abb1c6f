import type { Locator } from 'playwright-core';
import type { Client } from '#test/support/client.js';
import { picture } from '#test/support/pictures.js';
import { expectGone, expectSoon, expectVisible } from './support/expectations.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import { ReportPages } from './support/report-pages.js';
import { faultsOf } from './support/screen-faults.js';

const EVENTS = ['加熱板過熱，已停機', '熱電偶鬆脫', '鎖緊熱電偶後恢復'];

const summaryOf = (pages: ReportPages) => pages.section('事件摘要').getByRole('textbox');
const eventsOf = (pages: ReportPages) => pages.section('事件時間軸').getByRole('textbox', { name: '事件' });
const valuesOf = (fields: Locator) =>
  fields.evaluateAll((all: HTMLTextAreaElement[]) => all.map(({ value }) => value));

describeInBrowser('editing a report', (plant) => {
  let amy: Client;
  let ben: Client;

  beforeAll(async () => {
    [amy, ben] = [await plant.server.user('林雅婷'), await plant.server.user('陳志豪')];
  });

  /** A report at version 2, which has one event for each message. */
  async function editedReport() {
    const room = await amy.openRoom({ title: '固晶機溫度異常（虛構）' }, [ben]);
    const events: object[] = [];
    for (const description of EVENTS) {
      events.push({ time: '', description, sources: [(await amy.say(room, description)).seq] });
    }
    const report = await amy.report(room, { writer: 'extractive' });
    const content = { summary: { content: '加熱板過熱' }, timeline: { events } };
    await amy.ok('POST', `${report.path}/versions`, { base_version: 1, content });
    return { room, report, contentNow: async () => (await amy.ok('GET', report.path)).content };
  }

  async function editing(...visit: [Client, { path: string }, object?]) {
    const pages = await ReportPages.open(plant, ...visit);
    await pages.link('編輯').click();
    await expectVisible(pages.section('照片'));
    return pages;
  }

  it('adds, removes and reorders events, cites messages and chooses photos, on a phone', async () => {
    const { room, report, contentNow } = await editedReport();
    const later = await ben.say(room, '首件檢查合格');
    for (const caption of ['鬆脫的接頭', '拍糊了']) {
      await ben.upload(room, `${caption}.jpg`, await picture().jpeg().toBuffer(), { caption });
    }
    const pages = await editing(amy, report, PHONE);
    const { visitor, page } = pages;
    const row = (number: number) =>
      pages.section('事件時間軸').getByRole('group', { name: `第 ${number} 列` });

    await visitor.button('上移', row(3)).tap();
    await visitor.button('移除', row(1)).tap();
    await visitor.button('新增事件').tap();
    await visitor.button('加入引用', row(3)).tap();
    await visitor.dialog.getByRole('searchbox').fill(`#${later.seq}`);
    await expectGone(visitor.dialog.getByText(EVENTS[0]!));
    await visitor.dialog.getByRole('checkbox', { name: '首件檢查合格' }).check();
    expect(await faultsOf(page, 'cite-phone')).toEqual([]);
    await visitor.button('完成').tap();
    await expectGone(visitor.dialog);
    expect(await faultsOf(page, 'editor-timeline-phone')).toEqual([]);

    const status = pages.section('目前狀態');
    await status.getByRole('textbox').fill('產線已恢復');
    await visitor.button(/引用/, status).tap();
    await visitor.dialog.getByRole('checkbox', { name: '首件檢查合格' }).check();
    await visitor.button('完成').tap();
    await page.getByRole('checkbox', { name: '拍糊了' }).uncheck();
    expect(await faultsOf(page, 'editor-photos-phone')).toEqual([]);
    await pages.save(3);

    expect((await contentNow()).timeline.events).toMatchObject([
      { description: EVENTS[2] },
      { description: EVENTS[1] },
      { description: '首件檢查合格', time: expect.stringMatching(/\d\d:\d\d$/), sources: [later.seq] },
    ]);
    await expectVisible(pages.sheet.getByText('產線已恢復').getByRole('link', { name: `#${later.seq}` }));
    await expectVisible(pages.sheet.getByText(/圖.*鬆脫的接頭/));
    expect(await pages.sheet.getByText(/圖.*拍糊了/).count()).toBe(0);
    expect(await pages.sheet.locator('mark').count()).toBe(0);
  });

  it("merges a colleague's save as it arrives, without taking the cursor from its row", async () => {
    const { report, contentNow } = await editedReport();
    const [first, second] = [await editing(amy, report), await editing(ben, report)];
    await eventsOf(second).nth(2).click();
    await second.page.keyboard.type('正常');

    await first.visitor.button('移除', first.section('事件時間軸')).first().click();
    await summaryOf(first).fill('加熱板過熱而停機');
    await first.save(3);

    await expectVisible(second.page.getByText('林雅婷 已存了第 3 版'));
    await second.page.keyboard.type('生產');
    await second.save(4);
    const { summary, timeline } = await contentNow();
    expect(summary.content).toContain('加熱板過熱而停機');
    expect(timeline.events).toMatchObject([
      { description: EVENTS[1] },
      { description: `${EVENTS[2]}正常生產` },
    ]);
  });

  it('asks about what both changed when a save is refused, and merges the rest', async () => {
    const { report, contentNow } = await editedReport();
    const first = await editing(amy, report);
    const second = new ReportPages(await plant.visitor(ben, PHONE));
    // This phone's socket stays up but falls silent, so it learns of the other save only from the refusal.
    let isDeaf = false;
    await second.page.routeWebSocket(/socket\.io/, (socket) =>
      socket.connectToServer().onMessage((frame) => {
        if (!isDeaf) socket.send(frame);
      }),
    );
    second.visitor.tolerate(/409/);
    await second.page.goto(`${report.path.replace('/api', '')}/edit`);
    await summaryOf(second).fill('志豪的摘要');
    await eventsOf(second).nth(1).fill('熱電偶接頭鬆脫');
    await eventsOf(second).nth(2).fill('鎖緊後恢復');
    isDeaf = true;

    await summaryOf(first).fill('雅婷的摘要');
    await eventsOf(first).nth(0).fill('加熱板過熱');
    await eventsOf(first).nth(1).fill('熱電偶已鬆脫');
    await first.save(3);
    await second.visitor.button('儲存').tap();

    await expectVisible(second.page.getByText('尚未儲存：有人先存了新版本'));
    await second.visitor.button(/你們改了同一/).tap();
    await expectVisible(second.section('事件摘要').getByText('雅婷的摘要'));
    expect(await second.visitor.button('儲存').isDisabled()).toBe(true);
    expect(await faultsOf(second.page, 'clash-phone')).toEqual([]);
    await second.visitor.button('保留我的', second.section('事件摘要')).tap();
    await second.visitor.button('採用對方的', second.section('事件時間軸')).tap();
    expect(await valuesOf(eventsOf(second))).toEqual(['加熱板過熱', '熱電偶已鬆脫', '鎖緊後恢復']);
    await second.save(4);

    const { summary, timeline } = await contentNow();
    expect(summary.content).toContain('志豪的摘要');
    expect(timeline.events.map(({ description }) => description)).toEqual([
      '加熱板過熱',
      '熱電偶已鬆脫',
      '鎖緊後恢復',
    ]);
  });

  it('keeps unsaved work through a failed save, a reload and leaving, until it is discarded', async () => {
    const { report } = await editedReport();
    const pages = await editing(amy, report);
    const { visitor, page } = pages;
    visitor.tolerate(/ERR_FAILED/);
    await summaryOf(pages).fill('還沒存的摘要');

    await page.route('**/versions', (route) => route.abort(), { times: 1 });
    await visitor.button('儲存').click();
    await expectVisible(page.getByRole('alert').getByText('您的修改仍保留在這裡'));
    await page.reload();
    await expectSoon(() => summaryOf(pages).inputValue(), '還沒存的摘要');
    await pages.link('返回').click();
    await pages.link('繼續編輯').click();
    expect(await summaryOf(pages).inputValue()).toBe('還沒存的摘要');

    await eventsOf(pages).first().fill('打錯了');
    await visitor.button('捨棄這段的修改', pages.section('事件時間軸')).click();
    await visitor.button('捨棄修改').click();
    await expectSoon(() => valuesOf(eventsOf(pages)), EVENTS);
    expect(await summaryOf(pages).inputValue()).toBe('還沒存的摘要');

    await visitor.button('取消').click();
    await visitor.button('捨棄修改').click();
    await expectVisible(pages.sheet);
    expect(await pages.link('繼續編輯').count()).toBe(0);
    await pages.link('編輯').click();
    expect(await summaryOf(pages).inputValue()).toBe('加熱板過熱');
  });

  it('compares any two versions, and restores an old one as a new one', async () => {
    const { report, contentNow } = await editedReport();
    const before = await contentNow();
    const content = { summary: { content: '加熱板冒煙' } };
    await ben.ok('POST', `${report.path}/versions`, { base_version: 2, content });
    const pages = await ReportPages.open(plant, amy, report, { ...PHONE, colorScheme: 'dark' });
    const { visitor, page } = pages;
    const version = (number: number) =>
      page.getByRole('listitem').filter({ has: page.getByRole('heading', { name: `第 ${number} 版` }) });

    await pages.link('版本紀錄').tap();
    await expectVisible(version(3).getByText('陳志豪'));
    await version(3).getByRole('link', { name: '比較' }).tap();
    await expectVisible(page.getByRole('insertion').getByText('冒煙'));
    await expectVisible(page.getByRole('deletion').getByText('過熱'));
    await page.getByLabel('修改前').selectOption('1');
    await expectVisible(page.getByRole('heading', { name: '事件時間軸' }));
    expect(await faultsOf(page, 'comparison-phone')).toEqual([]);

    await pages.link('返回').tap();
    await version(2).getByRole('link', { name: '查看' }).tap();
    await expectVisible(pages.sheet);
    expect(await faultsOf(page, 'old-version-phone')).toEqual([]);
    await visitor.button('還原此版').tap();
    await visitor.button('還原').tap();
    await expectVisible(page.getByRole('heading', { name: '報告預覽' }));
    expect(await contentNow()).toEqual(before);
    await pages.link('版本紀錄').tap();
    await expectVisible(version(4).getByText('林雅婷 · 還原自第 2 版'));
    expect(await faultsOf(page, 'history-phone')).toEqual([]);
  });

  it("completes an 8D's open step, in English", async () => {
    const room = await amy.openRoom({ title: 'Loose caps (fictional)' }, [ben]);
    await amy.say(room, 'Replaced the cracked clutch on head 3');
    const report = await amy.report(room, { writer: 'extractive', template: '8d', language: 'en' });
    const later = await ben.say(room, 'Torque is sampled only once a shift');
    const pages = new ReportPages(await plant.visitor(amy, PHONE));
    const { visitor, page } = pages;
    await page.goto('/');
    await visitor.button('English').tap();
    await page.goto(report.path.replace('/api', ''));
    await pages.link('Edit').tap();

    const escape = pages.section(/D4.*escape/i);
    await expectVisible(escape.getByText('To be completed'));
    await escape.getByRole('textbox').fill('Torque is sampled once a shift.');
    await visitor.button('Cite a message', escape).tap();
    await expectVisible(visitor.dialog.getByText('cracked clutch'));
    await visitor.dialog.getByRole('searchbox').fill('torque');
    await expectGone(visitor.dialog.getByText('cracked clutch'));
    await visitor.dialog.getByRole('checkbox', { name: 'Torque is sampled' }).check();
    await visitor.button('Done').tap();
    await expectGone(visitor.dialog);
    expect(await faultsOf(page, 'editor-8d-phone-en')).toEqual([]);
    await pages.save(2);

    const sentence = pages.sheet.getByText('Torque is sampled once a shift.');
    await expectSoon(() => sentence.getByRole('link').allInnerTexts(), [`#${later.seq}`]);
    expect(await faultsOf(page, 'preview-8d-phone-en')).toEqual([]);
  });
});
