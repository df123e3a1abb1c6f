import { expectGone, expectSoon, expectVisible } from './support/expectations.js';
import { describeInBrowser, DESK, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

describeInBrowser('actions and dispositions', (plant) => {
  it('go from a message to a finished action, and from held LOTs to a split one', async () => {
    const [lin, chen, huang] = [
      await plant.server.user('林線長'),
      await plant.server.user('陳工程師'),
      await plant.server.user('黃品保'),
    ];
    const room = await lin.openRoom({ lots: ['A23/07', 'A23/08', 'A23/09'] }, [[chen, 'viewer'], huang]);
    await lin.say(room, '@陳工程師 請把加熱棒加進月保養');
    const phone = await plant.inRoom(lin, room, PHONE);
    const desk = await plant.visitor(chen, { ...DESK, colorScheme: 'dark' });
    await desk.page.goto('/my-actions');
    await expectVisible(desk.page.getByText('沒有待處理的行動項目'));
    await desk.enter(room);
    const faults: string[] = [];

    // One click makes it, and tells its owner.
    await phone.actOn(phone.message('月保養'), '建立行動項目');
    await desk.button('查看', desk.toasts).click();
    await expectVisible(desk.page.getByRole('main').getByText('@陳工程師 請把加熱棒加進月保養'));

    // It is refined in place, without undoing what someone else changes meanwhile.
    const form = phone.page.getByRole('form', { name: '行動項目 1' });
    await form.getByLabel('類別').selectOption('預防');
    await form.getByLabel('期限').fill('2020-01-31');
    await huang.ok('PATCH', `${room.path}/actions/1`, { description: '把加熱棒加進月保養' });
    faults.push(...(await faultsOf(phone.page, 'action-form')));
    await phone.button('儲存').click();
    const row = phone.page.getByRole('listitem', { name: '行動項目 1' });
    await expectVisible(row.getByText('把加熱棒加進月保養', { exact: true }));
    await expectVisible(desk.page.getByText('逾期', { exact: true }));
    faults.push(...(await faultsOf(phone.page, 'actions')), ...(await faultsOf(desk.page, 'my-actions')));

    // Its owner, who is only a viewer, finishes it.
    await desk.page.getByLabel('行動項目 1 的狀態').selectOption('已完成');
    await expectVisible(desk.page.getByText('沒有待處理的行動項目'));
    await expectGone(row.getByText('逾期', { exact: true }));
    await desk.button('已結束').click();
    await desk.page.getByRole('main').getByRole('link', { name: room.incident_no }).click();
    await expectVisible(desk.page.getByRole('listitem', { name: '行動項目 1' }));
    await desk.openTab('資訊');

    // Every LOT is held at once.
    await phone.openTab('資訊');
    await phone.page.getByLabel('全選').check();
    await phone.button('判定 3 個 LOT').click();
    await phone.button('扣留').click();
    faults.push(...(await faultsOf(phone.page, 'decide-lots')));
    await phone.button('儲存').click();
    await expectSoon(() => desk.page.getByText('扣留', { exact: true }).count(), 3);

    // A decision that someone else makes meanwhile is not overwritten.
    phone.tolerate(/40[09].*dispositions/);
    await phone.button('A23/07 的處置').click();
    await phone.dialog.getByLabel('數量').fill('100');
    await huang.ok('PATCH', `${room.path}/dispositions`, { lot: 'A23/07', version: 1, decision: 'release' });
    await phone.button('儲存').click();
    await expectVisible(phone.dialog.getByText('黃品保 已更新 A23/07 的處置'));
    await phone.button('載入最新內容').click();

    // The LOT is split. Her decision stays hers, and the time typed is the plant's.
    await phone.dialog.getByLabel('數量').fill('２，８８０');
    await phone.dialog.getByLabel('單位').fill('顆');
    await phone.button('分批處置').click();
    const second = phone.dialog.getByRole('group', { name: '第 2 部分' });
    await second.getByLabel('數量').fill('9,60');
    await phone.button('報廢', second).click();
    await second.getByLabel('判定時間').fill('2020-01-02T08:30');
    await phone.button('儲存').click();
    await expectVisible(phone.dialog.getByText('第 2 部分 數量 – 必須是一個數量'));
    faults.push(...(await faultsOf(phone.page, 'split-lot')));
    await second.getByLabel('數量').fill('960');
    await phone.button('儲存').click();
    await expectGone(phone.dialog);
    await expectVisible(desk.page.getByText('2,880 顆'));
    expect((await lin.all(`${room.path}/dispositions`))[0].portions).toMatchObject([
      { quantity: 2880, decision: 'release', decided_by_name: '黃品保' },
      { quantity: 960, unit: '顆', decided_by_name: '林線長', decided_at: '2020-01-02T00:30:00.000Z' },
    ]);
    faults.push(...(await faultsOf(phone.page, 'lots')), ...(await faultsOf(desk.page, 'lots-viewer')));

    // A decided LOT is not removed by a stray tap.
    await phone.button('移除 A23/07').click();
    expect((await lin.ok('GET', room.path)).lots).toContain('A23/07');
    faults.push(...(await faultsOf(phone.page, 'remove-lot')));
    await phone.button('確認移除').click();
    await expectGone(desk.page.getByText('2,880 顆'));
    expect(faults).toEqual([]);
  });

  it('fit the side panel in English, whose five tabs are the widest', async () => {
    const { admin } = plant.server;
    const { room_id } = await admin.ok('POST', '/api/sample-incident');
    const visitor = await plant.inRoom(admin, { room_id });
    const { page } = visitor;
    await visitor.button('English').click();
    await page.getByText('2,880 顆', { exact: true }).scrollIntoViewIfNeeded();
    const faults = await faultsOf(page, 'sample-lots');
    await visitor.openTab('Actions');
    await expectVisible(page.getByRole('listitem', { name: 'Action 7' }));
    faults.push(...(await faultsOf(page, 'sample-actions')));

    expect(faults).toEqual([]);
    expect(await page.getByRole('tablist').evaluate((tabs) => tabs.scrollWidth - tabs.clientWidth)).toBe(0);
  });
});
