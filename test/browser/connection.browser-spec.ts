import type { Route, WebSocketRoute } from 'playwright-core';
import type { Client } from '#test/support/client.js';
import { DIFY_ERRORS, replies } from '#test/support/dify/index.js';
import { expectGone, expectSoon, expectVisible } from './support/expectations.js';
import { photo, textFile } from './support/files.js';
import { DESK, describeInBrowser, PHONE, type Plant } from './support/plant.js';
import type { Visitor } from './support/visitor.js';

const NETWORK_FAULT = /net::ERR_|WebSocket/;

/** A reply from the model that comes only when the test lets it. */
function heldAnswer(plant: Plant) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  plant.dify.next((run) => void released.then(() => replies.answer()(run)));
  return release;
}

async function blockSocket({ page }: Visitor) {
  await page.routeWebSocket(/socket\.io/, (socket) => socket.close());
  await page.route(/socket\.io/, (route) => route.abort());
}

describeInBrowser(
  'a poor connection',
  (plant) => {
    let amy: Client;
    let ben: Client;
    const stored = async (room: { path: string }) =>
      (await amy.ok('GET', `${room.path}/messages`)).items
        .filter((message: any) => message.message_type !== 'system')
        .map((message: any) => message.file?.filename ?? message.content);

    beforeAll(async () => {
      [amy, ben] = [await plant.server.user('艾美'), await plant.server.user('阿本')];
    });

    it('shows both people the same conversation after one was offline through sends, edits and deletions', async () => {
      const room = await amy.openRoom({}, [ben]);
      const [online, offline] = [await plant.inRoom(amy, room), await plant.inRoom(ben, room)];
      offline.tolerate(NETWORK_FAULT);
      await online.say('壓力 5 bar');
      await online.say('傳錯群組了');
      await expectVisible(offline.message('傳錯群組了'));

      await offline.page.context().setOffline(true);
      await expectVisible(offline.page.getByText('連線中斷'));
      await offline.type('我在無塵室');
      await offline.type('訊號不好');
      await expectSoon(() => offline.log.getByText('傳送中').count(), 2);

      await online.say('已更換濾網');
      await online.actOn(online.message('壓力 5 bar'), '編輯');
      await online.composer.fill('壓力 3 bar');
      await online.composer.press('Enter');
      await online.actOn(online.message('傳錯群組了'), '刪除');
      await online.button('刪除').click();
      await online.actOn(online.message('已更換濾網'), '釘選');
      await expectVisible(online.page.getByRole('img', { name: '已釘選' }));
      expect(await offline.message('壓力 5 bar').count()).toBe(1);

      await offline.page.context().setOffline(false);
      await expectGone(offline.page.getByText('連線中斷'));
      await expectVisible(online.message('訊號不好'));

      // Receipts are shown to the sender alone.
      const shown = async ({ log }: Visitor) =>
        (await log.getByRole('article').allTextContents()).map((text) =>
          text.replace(/^[艾阿](?=[艾阿])|已讀 \d/g, ''),
        );
      await expectSoon(() => shown(offline), await shown(online));
      expect(await shown(offline)).toEqual([
        expect.stringContaining('邀請 阿本'),
        expect.stringContaining('壓力 3 bar已編輯'),
        expect.stringContaining('此訊息已刪除'),
        expect.stringContaining('已更換濾網'),
        expect.stringContaining('我在無塵室'),
        expect.stringContaining('訊號不好'),
      ]);
      await expectVisible(offline.page.getByRole('img', { name: '已釘選' }));
    });

    it.each([
      ['phone', PHONE, []],
      ['desk', DESK, ['…/actions', '…/dispositions']],
    ])(
      'asks once for what may have changed on coming back, and for nothing else: %s',
      async (_, device, panel) => {
        const room = await amy.openRoom({ lots: ['A01'] }, [ben]);
        const visitor = await plant.visitor(ben, device);
        const { page } = visitor;
        const connections: WebSocketRoute[] = [];
        await page.routeWebSocket(/socket\.io/, (socket) => void connections.push(socket.connectToServer()));
        await visitor.enter(room);
        await page.waitForLoadState('networkidle');

        const asked: string[] = [];
        page.on('request', (request) => {
          if (request.method() === 'GET') asked.push(new URL(request.url()).pathname.replace(room.path, '…'));
        });
        await connections[0]!.close();
        await expectSoon(() => asked.includes('…/reports'), true);
        await amy.say(room, '復機');
        await expectVisible(visitor.message('復機'));

        expect(asked.sort()).toEqual([
          '/api/approvals',
          '/api/auth/session',
          '/api/rooms',
          '…',
          ...panel,
          '…/members',
          '…/reports',
        ]);
      },
    );

    it('joins a room again that was refused for a passing reason, and misses nothing', async () => {
      const room = await amy.openRoom({}, [ben]);
      await amy.say(room, '停機');
      const visitor = await plant.visitor(ben);
      const refusals = ['service_unavailable', 'internal_error'];
      await visitor.page.routeWebSocket(/socket\.io/, (socket) => {
        const server = socket.connectToServer();
        socket.onMessage((frame) => {
          const id = /^42(\d+)\["join_room"/.exec(String(frame))?.[1];
          const code = id && refusals.shift();
          if (code) socket.send(`43${id}${JSON.stringify([{ ok: false, code, message: code }])}`);
          else server.send(frame);
        });
      });
      await visitor.page.goto(`/rooms/${room.room_id}`);
      await expectVisible(visitor.message('停機'));
      await amy.say(room, '復機');

      await expectVisible(visitor.page.getByText('1 人在線'));
      await expectVisible(visitor.message('復機'));
      expect(refusals).toEqual([]);
    });

    it('shows a change that overtook the first load, and one whose refresh failed for a while', async () => {
      const room = await amy.openRoom({}, [ben]);
      const visitor = await plant.visitor(ben);
      const { page } = visitor;
      visitor.tolerate(NETWORK_FAULT);
      const slow = new Promise<Route>((resolve) => void page.route('**/actions?*', resolve, { times: 1 }));
      await visitor.enter(room);
      await amy.ok('POST', `${room.path}/actions`, { description: '換濾網' });
      await amy.say(room, '已交辦');
      await expectVisible(visitor.message('已交辦'));
      await (await slow).fulfill({ json: { items: [], next_cursor: null } });
      await visitor.openTab('行動項目');
      await expectVisible(page.getByText('換濾網'));

      await page.route('**/actions?*', (route) => route.abort(), { times: 3 });
      await amy.ok('POST', `${room.path}/actions`, { description: '量壓力' });
      await expectVisible(page.getByText('量壓力'));
    });

    it('gives back a scanned LOT that was lost, though the next was scanned meanwhile', async () => {
      const room = await amy.openRoom();
      const visitor = await plant.inRoom(amy, room);
      const { page } = visitor;
      visitor.tolerate(NETWORK_FAULT);
      const first = new Promise<Route>((resolve) => void page.route('**/lots', resolve, { times: 1 }));
      const field = page.getByLabel('LOT 編號', { exact: true });
      for (const lot of ['A01', 'A02']) {
        await field.fill(lot);
        await field.press('Enter');
        await first;
      }
      await expectVisible(visitor.button('移除 A02'));
      await (await first).abort();
      await expectSoon(() => field.inputValue(), 'A01');
    });

    it('keeps an unsent message and a draft across a reload, and stores it once though its answer is lost', async () => {
      const room = await amy.openRoom();
      const visitor = await plant.inRoom(amy, room);
      const { page } = visitor;
      visitor.tolerate(NETWORK_FAULT);
      const fates = { next: 'lost on the way', posts: 0 };
      await page.route('**/messages', async (route) => {
        if (fates.next === 'lost on the way') return route.abort();
        fates.posts += 1;
        if (fates.posts > 1) return route.continue();
        await amy.ok('POST', `${room.path}/messages`, route.request().postDataJSON());
        return route.abort();
      });

      await visitor.type('只能有一則');
      await visitor.composer.fill('還沒寫完');
      await page.reload();
      await expectVisible(visitor.log.getByText('傳送中'));
      expect(await visitor.composer.inputValue()).toBe('還沒寫完');

      const answered = page.waitForResponse(
        (response) => response.request().method() === 'POST' && response.url().endsWith('/messages'),
      );
      fates.next = 'answer lost';
      await answered;
      await expectGone(visitor.log.getByText('傳送中'));
      expect(await visitor.log.getByText('只能有一則').count()).toBe(1);
      expect(await stored(room)).toEqual(['只能有一則']);
    });

    it('keeps the text of a message that is refused, to be tried again', async () => {
      const room = await amy.openRoom({}, [ben]);
      const visitor = await plant.inRoom(ben, room);
      visitor.tolerate(/net::ERR_|403/);
      await visitor.page.route('**/messages', (route) => route.abort());
      await visitor.type('來不及送出');
      await amy.ok('PATCH', `${room.path}/members/${ben.userId}`, { role: 'viewer' });
      await visitor.page.unrouteAll();
      await expectVisible(visitor.log.getByText('您在此事件的角色不允許此操作'));

      await amy.ok('PATCH', `${room.path}/members/${ben.userId}`, { role: 'editor' });
      await visitor.button('重試').click();
      await expectVisible(visitor.message('來不及送出'));
    });

    it.each(['open', 'private'])(
      'shows what was unsent when its sender was removed, to be copied or discarded: %s room',
      async (visibility) => {
        const room = await amy.openRoom({ title: '烤箱溫度異常', visibility }, [ben]);
        const visitor = await plant.inRoom(ben, room, PHONE);
        const { page } = visitor;
        const unsent = page.getByRole('region', { name: '未傳送的內容' });
        visitor.tolerate(/net::ERR_|WebSocket|403/);
        await page.context().setOffline(true);
        await visitor.type('實測 182°C');
        await visitor.pick(textFile('爐溫.log'));
        await visitor.button('傳送', visitor.dialog).click();
        await expectVisible(visitor.button('重新上傳 爐溫.log'));
        await amy.ok('DELETE', `${room.path}/members/${ben.userId}`);
        await page.context().setOffline(false);

        await visitor.button('捨棄', unsent.getByRole('listitem').filter({ hasText: '爐溫.log' })).click();
        await expectVisible(unsent.getByText('實測 182°C'));
        await page.goto('/');
        await expectVisible(unsent.getByText('烤箱溫度異常'));
        await visitor.button('複製文字', unsent).click();
        await expectVisible(visitor.toasts.getByText('已複製文字'));
        expect(await visitor.pasted()).toBe('實測 182°C');
        await visitor.button('捨棄', unsent).click();
        await expectGone(unsent);
      },
    );

    it('shows progress for each upload, and lets one be cancelled and another retried', async () => {
      const room = await amy.openRoom();
      const visitor = await plant.inRoom(amy, room);
      visitor.tolerate(NETWORK_FAULT);
      const fates = ['hang', 'fail'];
      await visitor.page.route('**/files', async (route) => {
        const fate = route.request().method() === 'POST' && fates.shift();
        if (fate !== 'hang') await (fate ? route.abort() : route.continue());
      });

      await visitor.pick(
        await photo('不要了.jpg'),
        await photo('再試一次.jpg'),
        textFile('太大.log', 'x'.repeat(1_100_000)),
      );
      await expectVisible(visitor.dialog.getByText('超過 1 MB，無法傳送'));
      await visitor.button('傳送 2 個檔案').click();
      await expectSoon(() => visitor.page.getByRole('progressbar').count(), 2);
      await expectSoon(() => fates, ['fail']);
      await visitor.button('取消上傳 不要了.jpg').click();
      await visitor.button('重新上傳 再試一次.jpg').click();

      await expectVisible(visitor.button('檢視 再試一次.jpg'));
      expect(await stored(room)).toEqual(['再試一次.jpg']);
    });

    it('carries the conversation and a report through with the socket blocked', async () => {
      const room = await amy.openRoom({}, [ben]);
      const visitor = await plant.visitor(amy);
      visitor.tolerate(NETWORK_FAULT);
      await blockSocket(visitor);
      await visitor.page.goto(`/rooms/${room.room_id}`);
      await expectVisible(visitor.page.getByText('連線中斷'));
      await visitor.say('主軸異音');
      await ben.say(room, '軸承已更換');
      await expectVisible(visitor.message('軸承已更換'));

      const release = heldAnswer(plant);
      await visitor.button('生成報告').click();
      await expectVisible(visitor.dialog.getByText('此事件尚未結案'));
      await visitor.button('開始生成').click();
      await expectVisible(
        visitor.dialog.locator('[aria-current=step]').getByText('AI 正在分析並生成報告內容...'),
      );
      release();
      await expectVisible(visitor.dialog.getByText('報告已完成'));
    });

    it('says when a report is taking long, blocks a second one, and still delivers it', async () => {
      const room = await amy.openRoom();
      await amy.say(room, '主軸異音');
      const visitor = await plant.visitor(amy);
      await visitor.page.clock.install();
      await visitor.enter(room);
      const release = heldAnswer(plant);
      await visitor.button('生成報告').click();
      await visitor.button('開始生成').click();
      await expectVisible(visitor.dialog.locator('[aria-current=step]').getByText('AI 正在分析'));
      expect(await visitor.dialog.getByText('比平常久').count()).toBe(0);

      await visitor.page.clock.fastForward(120_000);
      await expectVisible(visitor.dialog.getByText('比平常久'));
      await visitor.button('在背景繼續').click();
      await expectSoon(() => visitor.button('報告生成中').isDisabled(), true);

      release();
      await visitor.openTab('報告');
      await expectVisible(visitor.page.getByRole('link', { name: '預覽' }));
    });

    it('explains a failed report, and offers another try and one without AI', async () => {
      const room = await amy.openRoom();
      await amy.say(room, '主軸異音');
      plant.dify.outage = DIFY_ERRORS.unauthorized;
      const visitor = await plant.inRoom(amy, room);
      await visitor.button('生成報告').click();
      await visitor.button('開始生成').click();
      await expectVisible(visitor.dialog.getByRole('alert').getByText('AI 服務認證失敗,請聯繫系統管理員'));

      await visitor.button('重試').click();
      await expectSoon(() => plant.dify.chatRequests.length, 2);
      await visitor.button('不使用 AI').click();
      await expectVisible(visitor.dialog.getByText('報告已完成'));
      const reports = await amy.all(`${room.path}/reports`);
      expect(reports.map(({ writer }) => writer)).toEqual(['extractive', 'dify', 'dify']);
    });
  },
  { MAX_UPLOAD_MB: '1' },
);
