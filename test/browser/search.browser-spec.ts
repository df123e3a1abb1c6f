import { expectGone, expectInView, expectSoon, expectVisible } from './support/expectations.js';
import { lengthen } from './support/long-room.js';
import { describeInBrowser, DESK, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';

const FIX = '瓷嘴磨耗，更換後拉力恢復 8 g；壽命由 80 萬點改為 60 萬點';

const VISITS = [
  {
    name: 'phone',
    device: PHONE,
    language: 'zh-TW',
    says: { before: '以前發生過', find: '全文搜尋', filter: '篩選結果', kind: '內容', hide: '隱藏相似事件' },
  },
  {
    name: 'desk',
    device: DESK,
    language: 'en',
    says: {
      before: 'This happened before',
      find: 'Find',
      filter: 'Filter the results',
      kind: 'Found in',
      hide: 'Hide similar incidents',
    },
  },
];

// The incidents are fictional.
describeInBrowser('finding what happened last time', (plant) => {
  it.each(VISITS)('shows the earlier fix, and opens a hit at its message ($name)', async (visit) => {
    const { name, device, language, says } = visit;
    const [amy, ben] = [await plant.server.user('艾美'), await plant.server.user('阿本')];
    await amy.openRoom({ title: '導線架卡料', equipment: 'WB-07', lots: ['A2312-07'] });
    const earlier = await amy.openRoom({ title: '打線機第二銲點不黏', equipment: 'WB-07' }, [ben]);
    const { seq } = await ben.say(earlier, '<b>瓷嘴</b> 已打 82 萬點，ＬＯＴ Ａ２３１２－０７ 先扣留');
    await lengthen(plant.server, earlier, [amy, ben], 200);
    await amy.ok('PATCH', earlier.path, { status: 'resolved', resolution_notes: FIX });
    const room = await amy.openRoom({ title: '第二銲點又不黏，打線機停機', equipment: 'wb07' });

    const visitor = await plant.visitor(amy, device);
    const { page } = visitor;
    await page.addInitScript(
      (state) => localStorage.setItem('preferences', JSON.stringify({ state, version: 0 })),
      { language },
    );
    await page.goto(`/rooms/${room.room_id}`);
    const banner = page.getByRole('button', { name: says.before });
    await expectVisible(banner.getByText(FIX));
    const faults = await faultsOf(page, `similar-banner-${name}`);

    await banner.click();
    await expectVisible(visitor.dialog.getByText('導線架卡料'));
    faults.push(...(await faultsOf(page, `similar-list-${name}`)));
    await visitor.dialog.getByRole('link', { name: earlier.title }).click();
    await expectVisible(page.getByRole('heading', { level: 1, name: earlier.title }));
    await page.goBack();
    await expectVisible(banner);
    await visitor.button(says.hide).click();
    await expectGone(banner);

    await page.goto('/');
    await page.getByRole('link', { name: says.find }).click();
    const main = page.getByRole('main');
    const marks = () => main.locator('mark').allTextContents();
    await main.getByRole('searchbox').fill('2312-07');
    await expectSoon(marks, ['２３１２－０７', '2312-07']);
    await visitor.button(says.filter).click();
    faults.push(...(await faultsOf(page, `search-${name}`)));
    await main.getByLabel(says.kind, { exact: true }).selectOption('message');
    await expectSoon(marks, ['２３１２－０７']);

    await main.getByRole('link', { name: '<b>瓷嘴</b>' }).click();
    await expectInView(visitor.messageAt(seq));
    await page.goBack();
    await expectSoon(marks, ['２３１２－０７']);
    expect(faults).toEqual([]);
  });
});
