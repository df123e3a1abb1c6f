import { readFile } from 'node:fs/promises';
import { readDocx } from '#test/support/docx.js';
import { expectGone, expectInView, expectSoon, expectVisible } from './support/expectations.js';
import { photo } from './support/files.js';
import { lengthen } from './support/long-room.js';
import { describeInBrowser, PHONE } from './support/plant.js';

describeInBrowser('an incident, from the first message to the report', (plant) => {
  it('is run by two people, one at a desk and one on a phone, over plain HTTP', async () => {
    const [leader, engineer] = [await plant.server.user('林雅婷'), await plant.server.user('陳志豪')];
    const [desk, phone] = [await plant.visitor(), await plant.visitor(undefined, PHONE)];
    await Promise.all([desk.page.goto('/'), phone.page.goto('/')]);
    expect(await desk.page.evaluate(() => [isSecureContext, 'clipboard' in navigator])).toEqual([
      false,
      false,
    ]);
    await Promise.all([desk.signIn(leader.userId), phone.signIn(engineer.userId)]);
    await expectVisible(phone.page.getByText('目前沒有事件'));

    await desk.button('開立事件').click();
    await desk.dialog.getByLabel('標題').fill('固晶機溫度異常');
    await desk.button('開立').click();
    await desk.page.getByLabel('LOT 編號').fill('A2312-07');
    await desk.button('新增').click();
    await desk.openTab('成員');
    await desk.button('邀請成員').click();
    await desk.dialog.getByRole('searchbox').fill('志豪');
    await desk.button('邀請 陳志豪').click();
    await expectVisible(desk.dialog.getByText('已加入').last());
    await desk.button('關閉').click();

    await desk.composer.pressSequentially('溫度升到 185°C，@陳');
    await expectVisible(desk.page.getByRole('option', { name: '陳志豪' }));
    await desk.composer.press('Enter');
    await desk.composer.pressSequentially('請過來看');
    await desk.composer.press('Enter');
    const listed = phone.roomList.getByRole('link', { name: '固晶機溫度異常' });
    await expectVisible(listed.getByRole('img', { name: '1 則提到您' }));
    await expectVisible(listed.getByText('A2312-07'));

    await listed.getByText('A2312-07').click();
    await expectVisible(phone.message('溫度升到 185°C，@陳志豪 請過來看'));
    await expectVisible(phone.log.getByText('以下為未讀訊息'));
    await expectVisible(desk.message('請過來看').getByText('已讀 1'));
    await expectVisible(desk.page.getByText('2 人在線'));

    await phone.actOn(phone.message('請過來看'), '回覆');
    await phone.composer.fill('熱電偶鬆脫，已重新鎖緊');
    await expectVisible(desk.page.getByText('陳志豪 正在輸入…'));
    await phone.button('傳送').click();
    await expectVisible(desk.message('熱電偶鬆脫').getByRole('link', { name: '請過來看' }));
    await desk.actOn(desk.message('熱電偶鬆脫'), '釘選');
    await expectVisible(phone.page.getByRole('region', { name: '釘選的訊息' }).getByText('熱電偶鬆脫'));

    await phone.pick(await photo('熱電偶.jpg'), await photo('修復後.jpg', 900, 1200));
    await phone.page.getByLabel('熱電偶.jpg 的說明').fill('接頭鬆脫處');
    await phone.button('傳送 2 個檔案').click();
    await expectInView(desk.button('檢視 修復後.jpg'));
    await desk.button('檢視 熱電偶.jpg').click();
    await expectVisible(desk.dialog.getByText('接頭鬆脫處'));
    await expectSoon(
      () => desk.dialog.getByAltText('熱電偶.jpg').evaluate((image: HTMLImageElement) => image.naturalWidth),
      1200,
    );
    await desk.button('關閉').click();
    await expectGone(desk.dialog);

    await desk.openTab('資訊');
    await desk.button('標記為已解決').click();
    await desk.dialog.getByLabel('處置結果').fill('鎖緊熱電偶後復機');
    await desk.button('確認解決').click();
    await expectVisible(phone.message('改為「已解決」：鎖緊熱電偶後復機'));

    await desk.button('生成報告').click();
    await expectVisible(phone.toasts.getByText('報告已生成'));
    await desk.page.getByRole('link', { name: '預覽報告' }).click();
    await expectVisible(desk.page.getByRole('heading', { name: '生產線異常處理報告 - 固晶機溫度異常' }));
    await expectVisible(desk.page.getByRole('cell', { name: '熱電偶鬆脫，已重新鎖緊' }).first());

    await desk.button('複製 Markdown').click();
    await expectVisible(desk.toasts.getByText('已複製 Markdown'));
    const markdown = await leader.ok('GET', `/api${new URL(desk.page.url()).pathname}/markdown`);
    expect(await desk.pasted()).toBe(markdown);

    const downloading = desk.page.waitForEvent('download');
    await desk.page.getByRole('link', { name: '下載 Word' }).click();
    const download = await downloading;
    expect(download.suggestedFilename()).toMatch(/^生產線異常處理報告 - 固晶機溫度異常_.+\.docx$/);
    const word = await readDocx(await readFile(await download.path()));
    expect(word.text).toContain('接頭鬆脫處');
    expect(word.images).toHaveLength(2);

    await desk.page.getByRole('article').getByRole('link', { name: '#4' }).first().click();
    await expectInView(desk.log.locator('[aria-current]').filter({ hasText: '熱電偶鬆脫' }));
  }, 180_000);

  it('shows each person only the controls of their role, as the role changes', async () => {
    const [owner, member] = [await plant.server.user('負責的人'), await plant.server.user('幫忙的人')];
    const room = await owner.openRoom({}, [[member, 'viewer']]);
    await owner.say(room, '先停機');
    const [boss, helper] = [await plant.inRoom(owner, room), await plant.inRoom(member, room)];
    helper.tolerate(/403/);
    const menuItems = async () => {
      await helper.message('先停機').getByRole('button', { name: '的選項' }).click();
      await expectVisible(helper.page.getByRole('menu'));
      const items = await helper.page.getByRole('menuitem').allInnerTexts();
      await helper.page.keyboard.press('Escape');
      return items;
    };

    await expectVisible(helper.page.getByText('您是檢視者，無法傳送訊息'));
    expect(await menuItems()).toEqual(['複製文字', '複製連結', '誰已讀']);

    await boss.openTab('成員');
    await boss.button(/幫忙的人的角色/).click();
    await boss.choose('協作者');
    await expectVisible(helper.composer);
    expect(await menuItems()).toEqual(['回覆', '釘選', '建立行動項目', '複製文字', '複製連結', '誰已讀']);
    expect(await helper.button('標記為已解決').count()).toBe(0);

    await owner.ok('PATCH', room.path, { status: 'resolved' });
    await boss.openTab('資訊');
    await boss.button('封存').click();
    await boss.button('封存', boss.dialog).click();
    await expectVisible(helper.page.getByText('此事件已封存，僅供查看'));
    await boss.button('重新開啟').click();
    await boss.button('重新開啟', boss.dialog).click();
    await expectVisible(helper.composer);

    await boss.openTab('成員');
    await boss.button(/幫忙的人的角色/).click();
    await boss.choose('移出事件');
    await boss.button('移出').click();
    await expectVisible(helper.page.getByText('您沒有此事件的存取權限'));
    await expectGone(helper.roomList.getByRole('listitem').getByRole('link'));
  });

  it('asks before reopening, and offers the earlier notes on resolving again, however far back', async () => {
    const [owner, other] = [await plant.server.user('結案的人'), await plant.server.user('補充的人')];
    const room = await owner.openRoom({}, [other]);
    await owner.ok('PATCH', room.path, { status: 'resolved', resolution_notes: '重新開機' });
    await owner.ok('PATCH', room.path, { status: 'active' });
    await owner.ok('PATCH', room.path, { status: 'resolved', resolution_notes: '更換吸嘴' });
    await lengthen(plant.server, room, [owner, other], 700);
    const visitor = await plant.inRoom(owner, room);
    const notes = async () => (await owner.ok('GET', room.path)).resolution_notes;

    await visitor.button('重新開啟').click();
    await visitor.button('取消').click();
    expect(await notes()).toBe('更換吸嘴');
    await visitor.button('重新開啟').click();
    await visitor.button('重新開啟', visitor.dialog).click();

    await visitor.button('標記為已解決').click();
    const field = visitor.dialog.getByLabel('處置結果');
    await expectSoon(() => field.inputValue(), '更換吸嘴');
    await field.press('End');
    await field.pressSequentially('並校正');
    await visitor.button('確認解決').click();
    await expectSoon(notes, '更換吸嘴並校正');
  });

  it('lists open incidents to everyone as they happen, filters them, and lets anyone join', async () => {
    const [opener, passerBy] = [await plant.server.user('開立者'), await plant.server.user('路過的人')];
    const visitor = await plant.visitor(passerBy);
    await visitor.page.goto('/');
    await expectVisible(visitor.page.getByText('目前沒有事件'));
    const listed = async () =>
      (await visitor.roomList.getByRole('listitem').getByRole('link').allInnerTexts()).map(
        (text) => text.split('\n')[0],
      );

    await opener.openRoom({ title: '銀膠缺料', visibility: 'open', severity: 'low', lots: ['C-1'] });
    await opener.openRoom({ title: '打線偏移', visibility: 'open', severity: 'high' });
    await expectSoon(listed, ['打線偏移', '銀膠缺料']);

    await visitor.roomList.getByRole('searchbox').fill('銀膠');
    await expectSoon(listed, ['銀膠缺料']);
    await visitor.button('已解決').click();
    await visitor.button('清除條件').click();
    await visitor.button('更多篩選條件').click();
    await visitor.roomList.getByRole('combobox', { name: '嚴重程度' }).selectOption('high');
    await expectSoon(listed, ['打線偏移']);

    await visitor.roomList.getByRole('listitem').getByRole('link').click();
    await visitor.button('加入事件').click();
    await visitor.say('我來幫忙');
  });

  it('lets an administrator make an account, whose owner changes its password and is then disabled', async () => {
    const [admin, newcomer] = [await plant.visitor(plant.server.admin), await plant.visitor()];
    newcomer.tolerate(/40[13]/);
    await admin.page.goto('/accounts');
    await admin.button('新增帳號').click();
    await admin.dialog.getByLabel('電子郵件').fill('no-address');
    await admin.dialog.getByLabel('姓名').fill('新同事');
    await admin.dialog.getByLabel('密碼').fill('first password');
    admin.tolerate(/400/);
    await admin.button('儲存').click();
    await expectVisible(admin.dialog.getByRole('alert').getByText('電子郵件'));
    await admin.dialog.getByLabel('電子郵件').fill('new@example.com');
    await admin.button('儲存').click();
    await expectVisible(admin.button('編輯 新同事'));

    await newcomer.page.goto('/');
    await newcomer.signIn('new@example.com', 'a wrong guess');
    await expectVisible(newcomer.page.getByText('帳號或密碼錯誤'));
    await newcomer.signIn('new@example.com', 'first password');
    await newcomer.useAccountMenu('變更密碼');
    await newcomer.dialog.getByLabel('目前的密碼').fill('first password');
    await newcomer.dialog.getByLabel('新密碼', { exact: true }).fill('second password');
    await newcomer.dialog.getByLabel('再次輸入新密碼').fill('second password');
    await newcomer.button('變更密碼').click();
    await expectVisible(newcomer.toasts.getByText('密碼已變更'));
    await newcomer.useAccountMenu('登出');
    await newcomer.signIn('new@example.com', 'second password');
    await expectVisible(newcomer.roomList);

    await admin.button('編輯 新同事').click();
    await admin.dialog.getByLabel('停用此帳號').check();
    await admin.button('儲存').click();
    await expectVisible(newcomer.button('登入'));

    const opening = admin.page.context().waitForEvent('page');
    await admin.useAccountMenu('工作佇列（Bull Board）');
    await expectVisible((await opening).getByText('reports').first());
  });
});

describeInBrowser(
  'an installation without AI',
  (plant) => {
    it('says so, explains why an empty room has no report, and then makes one', async () => {
      const { admin } = plant.server;
      const visitor = await plant.inRoom(admin, await admin.openRoom());
      visitor.tolerate(/422/);
      await visitor.button('生成報告').click();
      await expectVisible(visitor.dialog.getByText('DIFY_API_KEY 未設定,請聯繫系統管理員'));
      await visitor.button('開始生成').click();
      await expectVisible(visitor.toasts.getByText('事件聊天室尚無訊息記錄,無法生成報告'));
      await visitor.button('取消').click();

      await visitor.say('主軸異音，已更換軸承');
      await visitor.button('生成報告').click();
      await visitor.button('開始生成').click();
      await expectVisible(visitor.dialog.getByText('報告已完成'));
    });
  },
  { DIFY_API_KEY: undefined, DIFY_BASE_URL: undefined },
);
