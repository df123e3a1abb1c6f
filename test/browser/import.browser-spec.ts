import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importForm, longChat, NIGHT_SHIFT } from '#test/support/imports.js';
import { expectInView, expectSoon, expectVisible } from './support/expectations.js';
import { describeInBrowser, PHONE } from './support/plant.js';
import { faultsOf } from './support/screen-faults.js';
import type { Visitor } from './support/visitor.js';

/** From disk, since Playwright is slow to hand over a large buffer. */
async function choose(visitor: Visitor, path: string, content: string) {
  writeFileSync(path, content);
  const chooser = visitor.page.waitForEvent('filechooser');
  await visitor.button(/選擇檔案|更換檔案/).click();
  await (await chooser).setFiles(path);
}

async function drop({ page }: Visitor, content: string) {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'chat.txt'));
    return transfer;
  }, content);
  await page.getByRole('heading', { level: 1 }).last().dispatchEvent('drop', { dataTransfer });
}

describeInBrowser('importing a chat', (plant) => {
  it('takes a dropped file through its question and a span to one room, in English', async () => {
    const owner = await plant.server.user('周課長');
    const visitor = await plant.visitor(owner);
    const { page } = visitor;
    const row = (text: string) => page.getByRole('group').getByRole('button', { name: text });
    await page.goto('/');
    await visitor.button('English').click();
    await page.getByRole('link', { name: 'Import' }).click();
    await expectVisible(visitor.button('Choose a file'));
    expect(await faultsOf(page, 'import-empty')).toEqual([]);

    visitor.tolerate(/422/);
    await drop(visitor, 'A shopping list');
    await expectVisible(page.getByRole('alert').getByText('This is not a chat export'));

    const ambiguous = NIGHT_SHIFT.replace(/儲存日期.*/, '')
      .replace('2025/03/03（一）', '3/3/2025')
      .replace('2025/03/04（二）', '4/3/2025')
      .replace('下午05:30', '25:61');
    await drop(visitor, ambiguous);
    await page.getByRole('radio', { name: 'Day, month, year' }).check();
    expect(await faultsOf(page, 'import-question')).toEqual([]);
    await visitor.button('Continue').click();

    await row('三號固晶機停機').click();
    await visitor.button('Start here').click();
    await page.getByRole('searchbox', { name: 'Find text or a name' }).fill('首件確認 ｏｋ');
    await expectVisible(page.getByText('1 / 1'));
    await visitor.button('End here').click();
    await page.getByLabel('Time zone of the file').selectOption('Asia/Tokyo');
    await page.getByText('1 line could not be read in full').click();
    await expectVisible(page.getByText('Line 5: The date or time cannot be read'));
    expect(await faultsOf(page, 'import-span')).toEqual([]);

    await page.getByRole('textbox', { name: 'Title' }).fill('三號機停機');
    await page.getByLabel('Already resolved').check();
    await page.getByLabel('Resolution').fill('更換加熱棒');
    await visitor.button('Import 8 messages').dblclick();
    await expectInView(visitor.message('三號固晶機停機'));
    await expectVisible(visitor.message('原因是加熱棒斷線').getByText('Imported'));
    expect(await faultsOf(page, 'import-room')).toEqual([]);
    expect(await owner.all('/api/rooms')).toMatchObject([
      {
        title: '三號機停機',
        last_seq: 8,
        resolution_notes: '更換加熱棒',
        created_at: '2025-03-03T14:50:00.000Z',
        resolved_at: '2025-03-03T16:05:00.000Z',
      },
    ]);
  });

  it('is resolved later as of its last message, and not as of today', async () => {
    const owner = await plant.server.user('周課長');
    const { room } = await owner.ok(
      'POST',
      '/api/rooms/import',
      importForm(NIGHT_SHIFT, { last_message: 10 }),
    );
    const visitor = await plant.inRoom(owner, room);
    await visitor.button('標記為已解決').click();
    await expectSoon(() => visitor.dialog.getByLabel('解決時間').inputValue(), '2025-03-04T01:05');
    await visitor.button('確認解決').click();
    await expectSoon(async () => (await owner.all('/api/rooms'))[0].resolved_at, '2025-03-03T17:05:00.000Z');
  });

  it('finds an incident among 200,000 messages, on a phone', async () => {
    const visitor = await plant.visitor(await plant.server.user('林線長'), {
      ...PHONE,
      deviceScaleFactor: 3,
    });
    const { page } = visitor;
    const path = join(plant.server.folder, 'chat.txt');
    const marked = page.getByRole('button', { pressed: true });
    await page.goto('/import');
    await expectVisible(visitor.button('選擇檔案'));
    expect(await faultsOf(page, 'import-empty-phone')).toEqual([]);
    await choose(visitor, path, '2025.03.03 星期一\n23:52 吳 Kevin 三號機停了\n23:53 林小禾 收到\n');
    await expectVisible(page.getByRole('checkbox', { name: /^吳 Kevin/ }));
    expect(await faultsOf(page, 'import-names-phone')).toEqual([]);

    // The server reads these 20 MB twice, for the preview and for the room.
    page.setDefaultTimeout(90_000);
    await choose(visitor, path, longChat(200_000));
    await page.getByLabel('跳到日期').fill('2023-10-20');
    await expectInView(marked.getByText('第199873筆'));
    await visitor.button('從這則開始').tap();
    await page.getByRole('searchbox', { name: '尋找文字或發言人' }).fill('第199900筆');
    await expectInView(marked.getByText('第199900筆'));
    await visitor.button('到這則為止').tap();
    await marked.evaluate((row) => row.closest('[role=group] > *')!.scrollTo(0, 0));
    await visitor.button('更早的訊息').tap();
    await expectInView(marked.getByText('第198000筆'));
    expect(await faultsOf(page, 'import-span-phone')).toEqual([]);

    await visitor.button('匯入 28 則訊息').tap();
    await expectVisible(visitor.messageAt(1).getByText('第199873筆'));
    expect(await faultsOf(page, 'import-room-phone')).toEqual([]);
  });
});
