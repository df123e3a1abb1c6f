import type { Client } from '#test/support/client.js';
import { startServer, type TestServer } from '#test/support/server.js';

let server: TestServer;
let owner: Client, editor: Client, stranger: Client;

beforeAll(async () => {
  server = await startServer();
  [owner, editor, stranger] = [
    await server.user('林線長'),
    await server.user('陳工程師'),
    await server.user('路人'),
  ];
});
afterAll(() => server.close());

const conversation = async (room) =>
  (await owner.ok('GET', `${room.path}/messages`)).items.map(({ content }) => content);

describe('a room', () => {
  it('needs only a title', async () => {
    expect(await owner.post('/api/rooms', { title: ' 固晶機停機 ' })).toMatchObject({
      status: 201,
      body: {
        title: '固晶機停機',
        status: 'active',
        visibility: 'private',
        lots: [],
        my_role: 'owner',
        created_by: owner.userId,
      },
    });
  });

  it.each(['', ' \n', '\u200b\ufeff'])('is refused with the blank title %j', async (title) => {
    expect((await owner.post('/api/rooms', { title })).body.details).toEqual([
      { field: 'title', message: '不可空白' },
    ]);
  });

  it("gets the next number of the plant's day, however many open at once", async () => {
    const rooms = await Promise.all(Array.from({ length: 8 }, () => owner.openRoom()));
    expect(new Set(rooms.map((room) => room.incident_no)).size).toBe(8);
    for (const { incident_no, created_at } of rooms) {
      const taipeiDay = new Date(Date.parse(created_at) + 8 * 3_600_000).toISOString().slice(0, 10);
      expect(incident_no).toMatch(new RegExp(`^INC-${taipeiDay.replaceAll('-', '')}-\\d{3}$`));
    }
  });

  it('goes from active to resolved to archived, can be reopened, and says so in the conversation', async () => {
    const room = await owner.openRoom();
    expect((await owner.patch(room.path, { status: 'archived' })).body.code).toBe('invalid_transition');
    const resolved = await owner.ok('PATCH', room.path, {
      status: 'resolved',
      resolution_notes: '更換吸嘴',
      severity: 'high',
    });
    expect(await owner.ok('PATCH', room.path, { status: 'archived' })).toMatchObject({
      resolved_at: resolved.resolved_at,
      resolution_notes: '更換吸嘴',
    });
    expect(await owner.ok('PATCH', room.path, { status: 'active' })).toMatchObject({
      resolved_at: null,
      resolution_notes: null,
    });
    await owner.ok('PATCH', room.path, { status: 'active', severity: 'high' });
    expect(await conversation(room)).toEqual([
      '林線長 將嚴重程度從「中」改為「高」',
      '林線長 將狀態從「處理中」改為「已解決」：更換吸嘴',
      '林線長 將狀態從「已解決」改為「已封存」',
      '林線長 將狀態從「已封存」改為「處理中」',
    ]);
  });

  it('is read-only once archived, but still gives reports', async () => {
    const room = await owner.openRoom({ visibility: 'open' }, [editor]);
    const { message_id } = await owner.say(room, '吸嘴堵塞造成停機');
    for (const status of ['resolved', 'archived']) await owner.ok('PATCH', room.path, { status });
    const writes = await Promise.all([
      owner.post(`${room.path}/messages`, { content: 'x' }),
      owner.delete(`${room.path}/messages/${message_id}`),
      owner.upload(room, 'a.txt', 'x'),
      owner.patch(room.path, { title: 'x' }),
      owner.post(`${room.path}/lots`, { lot: 'A1' }),
      owner.post(`${room.path}/members`, { user_id: stranger.userId }),
      editor.delete(`${room.path}/members/${editor.userId}`),
      stranger.post(`${room.path}/join`),
    ]);
    expect(writes.map(({ body }) => body.code)).toEqual(writes.map(() => 'room_archived'));
    expect((await editor.report(room)).status).toBe('completed');
  });

  it('is managed by owners and administrators alone', async () => {
    const room = await owner.openRoom({}, [editor]);
    expect((await editor.ok('GET', room.path)).abilities).toEqual(['read', 'write']);
    expect((await editor.patch(room.path, { status: 'resolved' })).body.code).toBe('role_forbidden');
    expect(await stranger.get(room.path)).toMatchObject({
      status: 403,
      body: { message: '您沒有此事件的存取權限' },
    });
    expect(await server.admin.ok('PATCH', room.path, { location: '二廠' })).toMatchObject({
      location: '二廠',
      my_role: null,
    });
  });
});

describe('LOTs', () => {
  it('added by many people at once are all kept', async () => {
    const room = await owner.openRoom({}, [editor]);
    const lots = Array.from({ length: 10 }, (_, index) => `A2312-0${index}`);
    await Promise.all(
      lots.map((lot, index) => (index % 2 ? owner : editor).ok('POST', `${room.path}/lots`, { lot })),
    );
    expect((await owner.ok('GET', room.path)).lots.sort()).toEqual(lots);
  });

  it('are the same in any width or case, and may hold a slash', async () => {
    const room = await owner.openRoom({ lots: ['A2312-07', 'B/7'] });
    expect((await owner.ok('POST', `${room.path}/lots`, { lot: ' ａ２３１２－０７ ' })).lots).toEqual([
      'A2312-07',
      'B/7',
    ]);
    expect((await owner.ok('DELETE', `${room.path}/lots/b%2F7`)).lots).toEqual(['A2312-07']);
    expect((await owner.delete(`${room.path}/lots/B%2F7`)).body.code).toBe('lot_not_found');
    expect(await conversation(room)).toEqual(['林線長 移除 LOT：B/7']);
  });

  it('stop at 500', async () => {
    const room = await owner.openRoom({ lots: Array.from({ length: 500 }, (_, index) => `L${index}`) });
    expect((await owner.post(`${room.path}/lots`, { lot: 'one more' })).body.code).toBe('too_many_lots');
  });
});

describe('members', () => {
  it('may be invited before they have an account, and go by their address until then', async () => {
    const room = await owner.openRoom();
    const added = await owner.post(`${room.path}/members`, { user_id: 'New@Example.com', role: 'viewer' });
    expect(added).toMatchObject({
      status: 201,
      body: { user_id: 'new@example.com', display_name: 'new@example.com' },
    });
    expect((await owner.post(`${room.path}/members`, { user_id: 'new@example.com' })).body.code).toBe(
      'member_exists',
    );

    const newcomer = await server.account('新人', { user_id: 'new@example.com' });
    const members = await newcomer.all(`${room.path}/members?limit=1`);
    expect(members.map(({ display_name }) => display_name).sort()).toEqual(['新人', '林線長']);
  });

  it('always include an owner, even when two step down at once', async () => {
    const room = await owner.openRoom({}, [[editor, 'owner']]);
    const answers = await Promise.all([
      owner.patch(`${room.path}/members/${owner.userId}`, { role: 'viewer' }),
      editor.delete(`${room.path}/members/${editor.userId}`),
    ]);
    expect(answers.filter(({ body }) => body.code === 'last_owner')).toHaveLength(1);
    expect((await owner.all(`${room.path}/members`)).filter(({ role }) => role === 'owner')).toHaveLength(1);
  });

  it('hear of their invitation, and once removed hear nothing more', async () => {
    const socket = await editor.connect();
    const room = await owner.openRoom({}, [editor]);
    expect(await socket.hears('invited')).toMatchObject({
      room_id: room.room_id,
      invited_by: { display_name: '林線長' },
    });
    await socket.ask('join_room', { room_id: room.room_id });

    await owner.ok('DELETE', `${room.path}/members/${editor.userId}`);
    await owner.say(room, '@陳工程師 機密');
    await socket.hears('member_changed', ({ change }) => change === 'removed');
    await socket.settled();
    expect([...socket.heard('message_created'), ...socket.heard('mentioned')]).toEqual([]);
    expect((await editor.get(`${room.path}/messages`)).status).toBe(403);
  });

  it('join an open room as editors, once', async () => {
    const room = await owner.openRoom({ visibility: 'open' });
    expect(await stranger.ok('GET', room.path)).toMatchObject({ my_role: null, abilities: [] });
    for (let time = 0; time < 2; time++)
      expect((await stranger.ok('POST', `${room.path}/join`)).my_role).toBe('editor');
    expect(await conversation(room)).toEqual(['路人 加入了事件']);
  });
});

describe('the list', () => {
  const titles = async (client: Client, query: string) =>
    (await client.all(`/api/rooms?${query}`)).map(({ title }) => title);

  it('filters, and pages by latest activity', async () => {
    const first = await owner.openRoom({ title: '清單甲', severity: 'critical', lots: ['QX-100'] });
    const second = await owner.openRoom({
      title: '清單乙',
      incident_type: 'quality_issue',
      equipment: 'DB_03',
    });
    await owner.openRoom({ title: '清單丙', lots: ['QX-1001'], equipment: 'DB-03' });
    await owner.ok('PATCH', second.path, { status: 'resolved' });
    await owner.say(first, '最新');

    expect(await titles(owner, 'q=清單&limit=1')).toEqual(['清單甲', '清單乙', '清單丙']);
    expect(await titles(owner, 'q=清單&status=resolved')).toEqual(['清單乙']);
    expect(await titles(owner, 'q=清單&severity=critical')).toEqual(['清單甲']);
    expect(await titles(owner, 'q=清單&incident_type=quality_issue')).toEqual(['清單乙']);
    expect(await titles(owner, 'lot=qx-100')).toEqual(['清單甲']);
    expect(await titles(owner, 'q=db_03')).toEqual(['清單乙']);
  });

  it('shows a private room to its members, and to an administrator who asks', async () => {
    await owner.openRoom({ title: '可見性-私密' });
    await owner.openRoom({ title: '可見性-公開', visibility: 'open' });
    expect(await titles(stranger, 'q=可見性')).toEqual(['可見性-公開']);
    expect(await titles(server.admin, 'q=可見性&all=true')).toEqual(['可見性-公開', '可見性-私密']);
    expect((await stranger.get('/api/rooms?all=true')).status).toBe(403);
  });

  it('is kept live, without telling outsiders what a room became once private', async () => {
    const socket = await stranger.connect();
    const room = await owner.openRoom({ visibility: 'open' });
    await owner.ok('PATCH', room.path, { title: '公開的標題' });
    await owner.ok('PATCH', room.path, { title: '機密的標題', visibility: 'private' });
    await socket.settled();
    expect(socket.heard().map(({ type, room }) => [type, room?.title])).toEqual([
      ['room_opened', '三號線停機'],
      ['room_updated', '公開的標題'],
      ['room_made_private', undefined],
    ]);
  });
});
