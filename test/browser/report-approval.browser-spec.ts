import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Client } from '#test/support/client.js';
import { readDocx } from '#test/support/docx.js';
import { expectGone, expectSoon, expectVisible } from './support/expectations.js';
import { misreportedRoom } from './support/misreported-room.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import { ReportPages } from './support/report-pages.js';
import { faultsOf } from './support/screen-faults.js';
import type { Visitor } from './support/visitor.js';

const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

async function download(visitor: Visitor, link: string) {
  const downloading = visitor.page.waitForEvent('download');
  await visitor.page.getByRole('link', { name: link }).click();
  return readFile(await (await downloading).path());
}

describeInBrowser('the approval of a report', (plant) => {
  let amy: Client;
  let ben: Client;
  let boss: Client;

  beforeAll(async () => {
    const { server } = plant;
    [amy, ben, boss] = [
      await server.user('林雅婷'),
      await server.user('陳志豪'),
      await server.user('吳課長'),
    ];
  });

  it('goes from a flagged draft, through a return, to a signed file that keeps its hash', async () => {
    const { room, held, fixed } = await misreportedRoom(plant, [amy, ben]);
    await amy.ok('POST', `${room.path}/members`, { user_id: boss.userId, role: 'viewer' });
    const [author, approver] = [await plant.inRoom(amy, room), await plant.visitor(boss, PHONE)];
    const [writing, signing] = [new ReportPages(author), new ReportPages(approver)];

    await author.button('生成報告').click();
    await writing.link('預覽報告').click();
    await author.button('送審').click();
    await expectVisible(author.dialog.getByText('還有 2 項待確認'));
    await writing.link('前往處理').click();

    const timeline = writing.section('事件時間軸');
    await expectVisible(timeline.getByText('LOT A2312-07 先扣留'));
    expect(await faultsOf(author.page, 'editor-to-confirm-desk')).toEqual([]);
    await author.button('更正', timeline).click();
    await author.page.keyboard.type('A2312-07');
    await author.button('確認無誤').click();
    await writing.save(2);
    await expectVisible(writing.sheet.getByText('扣留 LOT A2312-07'));
    await expectVisible(writing.sheet.getByText('已由 林雅婷 確認'));

    await author.button('送審').click();
    const approvers = author.dialog.getByLabel('核准人');
    await approvers.selectOption('吳課長');
    expect(await approvers.innerText()).not.toContain('林雅婷');
    expect(await faultsOf(author.page, 'submit-desk')).toEqual([]);
    await author.button('確認送審').click();
    await expectSoon(() => writing.moves(), ['撤回']);

    await approver.page.goto('/');
    await approver.page.getByRole('link', { name: '我的待辦 1' }).tap();
    const waiting = approver.page.getByRole('link', { name: '林雅婷 將第 2 版送請 吳課長 核准' });
    await expectVisible(waiting);
    expect(await faultsOf(approver.page, 'waiting-reports-phone')).toEqual([]);
    await waiting.tap();
    await expectSoon(() => signing.moves(), ['退回', '核准']);
    expect(await faultsOf(approver.page, 'submitted-phone')).toEqual([]);
    await approver.button('退回').tap();
    await approver.dialog.getByLabel('退回原因').fill('溫度應是 150°C');
    await approver.button('確認退回').tap();

    await expectVisible(author.toasts.getByText('吳課長 退回了第 2 版'));
    await expectVisible(author.page.getByText('溫度應是 150°C'));
    await writing.link('編輯').click();
    await writing.section('處理過程').getByRole('textbox').fill('鎖緊熱電偶後回到 150°C。');
    await writing.save(3);
    await ben.ok('POST', `${room.path}/actions`, { description: '每月檢查熱電偶' });
    await author.button('送審').click();
    await expectVisible(author.dialog.getByText('行動項目已有變更'));
    await expectSoon(() => approvers.inputValue(), boss.userId);
    await author.button('確認送審').click();

    await expectVisible(signing.sheet.getByText('鎖緊熱電偶後回到 150°C。'));
    await approver.button('核准').tap();
    await expectVisible(approver.dialog.getByText('核准第 3 版'));
    await expectVisible(approver.dialog.getByText('行動項目已有變更'));
    expect(await faultsOf(approver.page, 'approve-phone')).toEqual([]);
    await approver.button('確認核准').tap();
    await expectGone(approver.dialog);

    const shownHash = await author.page.getByText(/^[\da-f]{64}$/).innerText();
    const signed = await download(author, '下載 Word');
    const { items } = await amy.ok('GET', `${room.path}/reports`);
    expect([sha256(signed), shownHash]).toEqual([items[0].sha256, items[0].sha256]);
    const { text } = await readDocx(signed);
    expect(text).toMatch(/製表\n核准\n.+\n林雅婷\n.+\n吳課長\n/);
    expect(text).toContain('扣留 LOT A2312-07');
    expect(text).not.toMatch(/A2312-01|155/);
    await expectGone(signing.sheet.getByText('草稿', { exact: true }));
    expect(await faultsOf(approver.page, 'approved-phone')).toEqual([]);

    await amy.ok('PATCH', room.path, { status: 'active' });
    await amy.ok('PATCH', `${room.path}/messages/${held.message_id}`, { content: 'LOT A2312-09 先扣留' });
    await ben.ok('DELETE', `${room.path}/messages/${fixed.message_id}`);
    await ben.say(room, '又跳了一次警報');
    await author.page.reload();
    expect(sha256(await download(author, '下載 Word'))).toBe(shownHash);

    await writing.link('編輯').click();
    await expectVisible(author.page.getByText('儲存後會成為版次 2 的草稿'));
    await writing.save(4);
    await expectVisible(approver.page.getByText('第 4 版 · 版次 2'));
    await expectVisible(signing.sheet.getByText('草稿', { exact: true }));
    expect(sha256(await download(approver, '下載核准版'))).toBe(shownHash);
    expect((await readDocx(await download(author, '下載 Word'))).text).toContain('版次 2');
    expect(await faultsOf(author.page, 'next-revision-desk')).toEqual([]);

    await writing.link('版本紀錄').click();
    await expectSoon(
      () => author.page.getByRole('list', { name: '版本' }).locator('strong').allInnerTexts(),
      [
        '吳課長 核准了第 3 版',
        '林雅婷 將第 3 版送請 吳課長 核准',
        '吳課長 退回了第 2 版',
        '林雅婷 將第 2 版送請 吳課長 核准',
      ],
    );
    expect(await faultsOf(author.page, 'history-desk')).toEqual([]);
    await author.enter(room);
    await author.openTab('報告');
    await expectVisible(author.page.getByRole('tabpanel').getByText('第 3 版已核准'));
    expect(await faultsOf(author.page, 'reports-approved-desk')).toEqual([]);
  });

  it('never signs a version that arrived behind the open dialog', async () => {
    const room = await amy.openRoom({}, [boss]);
    const { seq } = await amy.say(room, '熱電偶鬆脫，已鎖緊');
    const report = await amy.report(room, { writer: 'extractive' });
    await amy.ok('POST', `${report.path}/submit`, { version: 1, approver_id: boss.userId });
    const [author, approver] = [
      await ReportPages.open(plant, amy, report),
      await ReportPages.open(plant, boss, report),
    ];
    approver.visitor.tolerate(/409/);
    await approver.visitor.button('核准').click();

    await author.visitor.button('撤回').click();
    await author.visitor.button('確認撤回').click();
    await expectSoon(() => author.moves(), ['編輯', '送審']);
    const content = { summary: { content: '熱電偶已鎖緊。', sources: [seq] } };
    await amy.ok('POST', `${report.path}/versions`, { base_version: 1, content });
    await amy.ok('POST', `${report.path}/submit`, { version: 2, approver_id: boss.userId });
    await expectVisible(approver.page.getByText('熱電偶已鎖緊。'));
    await approver.visitor.button('確認核准').click();

    await expectVisible(approver.visitor.dialog.getByText('林雅婷 已存了第 2 版'));
    expect(await amy.ok('GET', report.path)).toMatchObject({ approval_state: 'submitted', sha256: null });
  });
});
