import { createDataSource } from '#libs/database';
import type { Client } from '#test/support/client.js';
import { picture } from '#test/support/pictures.js';
import { ADMIN, PASSWORD, startServer, type TestServer } from '#test/support/server.js';

let server: TestServer;
let owner: Client, editor: Client;
beforeAll(async () => {
  server = await startServer();
  [owner, editor] = [await server.user('陳怡君'), await server.user('王小明')];
});
afterAll(() => server.close());

/** Oldest first. */
const trail = async (query: string) => (await server.admin.all(`/api/audit?${query}`)).reverse();
const brief = (entries: any[]) =>
  entries.map(({ action, actor, subject, details }) => [action, actor?.user_id, subject?.user_id, details]);
const login = (username: string, password: string) =>
  server.anonymous.post('/api/auth/login', { username, password });

describe('the trail', () => {
  it("follows an account's life", async () => {
    const user = await server.account('林美玲');
    const id = user.userId;
    await login(id, 'wrong');
    await user.post('/api/auth/logout');
    await (
      await server.signIn(id)
    ).post('/api/auth/password', { current_password: PASSWORD, new_password: 'a new password' });
    await server.admin.patch(`/api/users/${id}`, {
      display_name: '林美玲',
      job_title: '線長',
      disabled: true,
      password: PASSWORD,
    });
    await login(id, PASSWORD);

    const signedIn = ['signed_in', id, undefined, { source: 'local' }];
    const changes = [
      { field: 'job_title', from: null, to: '線長' },
      { field: 'disabled', from: false, to: true },
    ];
    expect(brief(await trail(`user_id=${id}&limit=2`))).toEqual([
      ['account_created', ADMIN, id, { source: 'local', is_admin: false }],
      signedIn,
      ['sign_in_failed', undefined, id, { reason: 'invalid_credentials' }],
      ['signed_out', id, undefined, {}],
      signedIn,
      ['password_changed', id, id, {}],
      signedIn,
      ['account_changed', ADMIN, id, { changes }],
      ['password_reset', ADMIN, id, {}],
      ['sign_in_failed', undefined, id, { reason: 'account_disabled' }],
    ]);
  });

  it('keeps no unknown name, and is not flooded by them', async () => {
    await Promise.all([1, 2, 3].map((guess) => login(`my secret ${guess}`, 'x')));
    const failures = await trail('action=sign_in_failed');
    expect(failures.filter(({ subject }) => subject === null)).toHaveLength(1);
    expect(JSON.stringify(failures)).not.toContain('secret');
  });

  it("follows a room's facts, status and members, and says who, where from and in which request", async () => {
    const room = await owner.openRoom({ lots: ['A1', 'A2'] }, [editor]);
    const member = `${room.path}/members/${editor.userId}`;
    await editor.post(`${room.path}/lots`, { lot: 'A3' });
    await owner.patch(member, { role: 'viewer' });
    await owner.patch(room.path, { title: room.title });
    await owner.patch(room.path, { severity: 'high', lots: ['A2', 'A3'], status: 'resolved' });
    const { headers } = await owner.delete(member);

    const entries = await trail(`room_id=${room.room_id}`);
    const [by, of] = [owner.userId, editor.userId];
    expect(brief(entries)).toEqual([
      ['room_opened', by, undefined, {}],
      ['member_added', by, of, { role: 'editor' }],
      ['room_changed', of, undefined, { changes: [{ field: 'lots', from: [], to: ['A3'] }] }],
      ['member_role_changed', by, of, { from: 'editor', to: 'viewer' }],
      [
        'room_changed',
        by,
        undefined,
        {
          changes: [
            { field: 'severity', from: 'medium', to: 'high' },
            { field: 'lots', from: ['A1'], to: [] },
          ],
        },
      ],
      ['status_changed', by, undefined, { from: 'active', to: 'resolved' }],
      ['member_removed', by, of, {}],
    ]);
    expect(entries.at(-1)).toMatchObject({
      actor: { display_name: '陳怡君' },
      room: { incident_no: room.incident_no, title: room.title },
      address: '127.0.0.1',
      request_id: headers.get('X-Request-Id'),
    });
  });

  it('shows the text before and after each edit and deletion, also of those made before there was a trail', async () => {
    const room = await owner.openRoom({}, [editor]);
    const path = `${room.path}/messages/${(await editor.say(room, '溫度 218')).message_id}`;
    await editor.patch(path, { content: '溫度 228' });
    await owner.patch(path, { pinned: true });
    await editor.patch(path, { content: '溫度 238' });
    await owner.delete(path);

    const texts = async () =>
      (await trail(`room_id=${room.room_id}`))
        .filter(({ text }) => text)
        .map(({ action, actor, subject, text }) => [action, actor.user_id, subject.user_id, text]);
    const expected = [
      ['message_edited', editor.userId, editor.userId, { before: '溫度 218', after: '溫度 228' }],
      ['message_edited', editor.userId, editor.userId, { before: '溫度 228', after: '溫度 238' }],
      ['message_deleted', owner.userId, editor.userId, { before: '溫度 238', after: '' }],
    ];
    expect(await texts()).toEqual(expected);

    const dataSource = await createDataSource(server.databaseUrl).initialize();
    const ofTheTrail = dataSource.migrations.filter(({ constructor }) =>
      /^(DirectoryAndAudit|ApiKeys)/.test(constructor.name),
    );
    await dataSource.transaction(async ({ queryRunner }) => {
      for (const migration of ofTheTrail.toReversed()) await migration.down(queryRunner!);
      for (const migration of ofTheTrail) await migration.up(queryRunner!);
    });
    await dataSource.destroy();
    expect(await texts()).toEqual(expected);
  });

  it("has one entry for each person's download, however many ranges, and none for thumbnails", async () => {
    const room = await owner.openRoom({}, [editor]);
    const { body: video } = await owner.upload(room, '現場.mp4', Buffer.alloc(1000));
    const { body: photo } = await owner.upload(room, 'a.png', await picture(8, 8).png().toBuffer());
    const url = (file: any, form: string) => `${room.path}/files/${file.file_id}/${form}`;
    await Promise.all(
      [0, 100, 200, 300].map((start) => editor.get(url(video, 'download'), { Range: `bytes=${start}-` })),
    );
    await Promise.all(['thumbnail', 'preview'].map((form) => editor.get(url(photo, form))));
    await owner.get(url(video, 'download'));
    await owner.get(url(photo, 'download'));

    const entries = await trail(`room_id=${room.room_id}&action=file_downloaded`);
    expect(entries.map(({ actor, details }) => [actor.user_id, details.filename])).toEqual([
      [editor.userId, '現場.mp4'],
      [owner.userId, '現場.mp4'],
      [owner.userId, 'a.png'],
    ]);
  });
});

describe("an administrator's visit", () => {
  const visits = (room: any) => trail(`room_id=${room.room_id}&action=room_entered`);

  it('is one entry, by HTTP or the socket, and another after half an hour', async () => {
    const [byHttp, bySocket] = [await owner.openRoom(), await owner.openRoom()];
    await server.sql(
      "INSERT INTO audit_entries (at, action, details, actor_id, room_id) VALUES (now() - interval '31 minutes', 'room_entered', '{}', $1, $2)",
      [ADMIN, byHttp.room_id],
    );
    await Promise.all(
      ['', '/messages', '/members', '/files'].map((part) => server.admin.get(byHttp.path + part)),
    );
    await server.admin.connect(byHttp, bySocket);
    expect(await visits(byHttp)).toHaveLength(2);
    expect(await visits(bySocket)).toMatchObject([{ actor: { user_id: ADMIN }, address: '127.0.0.1' }]);
  });

  it('is none as a member, or while seeing only what anyone may', async () => {
    const [joined, open] = [
      await owner.openRoom({}, [server.admin]),
      await owner.openRoom({ visibility: 'open' }),
    ];
    await server.admin.get(`${joined.path}/messages`);
    await server.admin.get(open.path);
    expect([await visits(joined), await visits(open)]).toEqual([[], []]);
    await server.admin.get(`${open.path}/messages`);
    expect(await visits(open)).toHaveLength(1);
  });
});

describe('an entry', () => {
  it('is not written for a change that is refused', async () => {
    const room = await owner.openRoom();
    expect((await owner.patch(`${room.path}/members/${owner.userId}`, { role: 'viewer' })).status).toBe(409);
    expect((await server.admin.patch(`/api/users/${ADMIN}`, { disabled: true })).status).toBe(409);
    expect(await trail(`room_id=${room.room_id}`)).toHaveLength(1);
    expect(brief(await trail('action=account_changed')).filter(([, , subject]) => subject === ADMIN)).toEqual(
      [],
    );
  });

  it('that cannot be written stops its change', async () => {
    const room = await owner.openRoom();
    await server.sql(
      `ALTER TABLE audit_entries ADD CONSTRAINT broken CHECK (room_id <> '${room.room_id}') NOT VALID`,
    );
    expect((await owner.patch(room.path, { title: '改過的標題' })).status).toBe(500);
    expect((await owner.get(room.path)).body.title).toBe(room.title);
  });

  it.each(["UPDATE audit_entries SET actor_id = 'x'", 'DELETE FROM audit_entries'])(
    'survives %s',
    async (statement) => {
      await expect(server.sql(statement)).rejects.toThrow('append-only');
    },
  );

  it("is found by its day in the plant's zone", async () => {
    const instants = [
      '2020-02-29T15:59:59.999Z',
      '2020-02-29T16:00:00.000Z',
      '2020-03-01T15:59:59.999Z',
      '2020-03-01T16:00:00.000Z',
    ];
    await server.sql(
      "INSERT INTO audit_entries (at, action, details) SELECT unnest($1::timestamptz[]), 'signed_out', '{}'",
      [instants],
    );
    expect((await trail('from=2020-03-01&to=2020-03-01')).map(({ at }) => at)).toEqual(instants.slice(1, 3));
  });

  it.each(['from=2026-02-30', 'to=0000-01-01', 'action=nothing', 'room_id=7', 'user_id=amy', 'cursor=WzFd'])(
    'is not looked for with %s',
    async (query) => {
      expect((await server.admin.get(`/api/audit?${query}`)).body).toMatchObject({
        code: 'validation_failed',
        details: expect.arrayContaining([expect.objectContaining({ field: query.split('=')[0] })]),
      });
    },
  );
});
