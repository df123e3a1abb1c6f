import fc from 'fast-check';
import type { Client } from '#test/support/client.js';
import { startServer, type TestServer } from '#test/support/server.js';

let server: TestServer;
let owner: Client, editor: Client;

beforeAll(async () => {
  server = await startServer({ RATE_LIMIT_PER_MINUTE: '0' });
  [owner, editor] = [await server.user('林線長'), await server.user('陳工程師')];
});
afterAll(() => server.close());

const upTo = (last: number, first = 1) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const pathOf = (room, message) => `${room.path}/messages/${message.message_id}`;

describe('sending', () => {
  it('keeps the text exactly as typed', async () => {
    const room = await owner.openRoom();
    const content = `  <b>溫度</b> '); DROP TABLE messages; --\n\t${'🔥'.repeat(19_950)}`;
    expect(await owner.say(room, content)).toMatchObject({
      seq: 1,
      sender_name: '林線長',
      message_type: 'text',
    });
    expect((await owner.all(`${room.path}/messages`))[0].content).toBe(content);
  });

  it("answers a repeated client_id with the first message, which is the sender's own", async () => {
    const room = await owner.openRoom({}, [editor]);
    const first = await owner.say(room, '第一次', { client_id: 'same' });
    expect(await owner.say(room, '第二次', { client_id: 'same' })).toEqual(first);
    expect((await editor.say(room, '別人的', { client_id: 'same' })).seq).toBe(first.seq + 1);
  });

  it('replies only within the room', async () => {
    const [room, other] = [await owner.openRoom(), await owner.openRoom()];
    const { message_id } = await owner.say(room, '幾度？');
    expect(await owner.say(room, '245', { reply_to: message_id })).toMatchObject({
      reply_to: message_id,
      reply_to_seq: 1,
    });
    expect((await owner.post(`${other.path}/messages`, { content: 'x', reply_to: message_id })).status).toBe(
      404,
    );
  });

  it('by twenty clients at once, each retrying, leaves no gap, no duplicate, and one order', async () => {
    const senders = await Promise.all(upTo(20).map((number) => server.user(`作業員${number}`)));
    const room = await owner.openRoom({}, senders);
    const sockets = await Promise.all(senders.map((sender) => sender.connect(room)));

    const sends = senders.flatMap((sender, index) =>
      upTo(10).map(async (number) => {
        const draft = { content: `${index}-${number}`, client_id: `c${number}` };
        const [bySocket, byHttp] = await Promise.all([
          sockets[index]!.ask('send_message', { room_id: room.room_id, ...draft }),
          sender.ok('POST', `${room.path}/messages`, draft),
        ]);
        expect(bySocket).toEqual({ ok: true, message: byHttp });
      }),
    );
    await Promise.all(sends);

    const stored = await owner.all(`${room.path}/messages?after_seq=20&limit=70`);
    expect(stored.map(({ seq }) => seq)).toEqual(upTo(220, 21));
    expect(new Set(stored.map(({ content }) => content)).size).toBe(200);
    for (const socket of sockets) {
      await socket.settled();
      expect(socket.heard('message_created').map(({ message }) => message)).toEqual(stored);
    }
  });

  it("keeps a socket's own order when it does not wait for answers", async () => {
    const room = await owner.openRoom();
    const socket = await owner.connect();
    const answers = await Promise.all(
      upTo(30).map((number) => socket.ask('send_message', { room_id: room.room_id, content: `${number}` })),
    );
    expect(answers.map(({ message }) => message.seq)).toEqual(upTo(30));
  });
});

describe('history', () => {
  it('pages in both directions, each page ascending', async () => {
    const room = await owner.openRoom();
    for (const number of upTo(7)) await owner.say(room, `${number}`);
    const page = async (query: string) =>
      (await owner.ok('GET', `${room.path}/messages?${query}`)).items.map(({ seq }) => seq);
    expect(await page('limit=3')).toEqual([5, 6, 7]);
    expect(await page('limit=3&before_seq=5')).toEqual([2, 3, 4]);
    expect(await page('limit=3&after_seq=0')).toEqual([1, 2, 3]);
    expect(await page('after_seq=2&before_seq=5')).toEqual([3, 4]);
    expect((await owner.all(`${room.path}/messages?limit=3`)).map(({ seq }) => seq)).toEqual([
      5, 6, 7, 2, 3, 4, 1,
    ]);
  });

  it('after any time away, with its changes applied, is what a fresh load shows', async () => {
    const action = fc.record({
      kind: fc.constantFrom('send', 'edit', 'pin', 'delete'),
      target: fc.nat(),
      flag: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(action, { maxLength: 6 }),
      fc.array(action, { maxLength: 10 }),
      async (before, away) => {
        const room = await owner.openRoom();
        const sent = [await owner.say(room, 'first')];
        const act = async ({ kind, target, flag }) => {
          const path = pathOf(room, sent[target % sent.length]);
          if (kind === 'send') sent.push(await owner.say(room, `${target}`));
          else if (kind === 'delete') await owner.delete(path);
          else await owner.patch(path, kind === 'pin' ? { pinned: flag } : { content: `${target}` });
        };
        for (const step of before) await act(step);
        const { items: held, revision } = await owner.ok('GET', `${room.path}/messages`);
        for (const step of away) await act(step);

        for (const message of await owner.all(
          `${room.path}/messages/changes?limit=2&after_revision=${revision}`,
        )) {
          held[message.seq - 1] = message;
        }
        expect(held).toEqual((await owner.ok('GET', `${room.path}/messages`)).items);
      },
    );
    await fc.assert(property, { numRuns: 12 });
  });
});

describe('changing a message', () => {
  it('is for its author; owners may also delete, and editors pin', async () => {
    const room = await owner.openRoom({}, [editor]);
    const [system] = await owner.all(`${room.path}/messages`);
    const [owners, editors] = [await owner.say(room, '線長的'), await editor.say(room, '工程師的')];
    const refusals = await Promise.all([
      owner.patch(pathOf(room, editors), { content: 'x' }),
      editor.delete(pathOf(room, owners)),
      owner.patch(pathOf(room, system), { content: 'x' }),
      owner.delete(pathOf(room, system)),
    ]);
    expect(refusals.map(({ body }) => body.code)).toEqual(refusals.map(() => 'message_forbidden'));
    expect((await owner.patch(pathOf(room, owners), { content: ' ' })).status).toBe(400);

    expect(await editor.ok('PATCH', pathOf(room, owners), { pinned: true })).toMatchObject({
      pinned: true,
      edited_at: null,
    });
    expect((await editor.all(`${room.path}/messages?pinned=true`)).map(({ content }) => content)).toEqual([
      '線長的',
    ]);
    expect((await owner.ok('DELETE', pathOf(room, editors))).deleted_at).not.toBeNull();
  });

  it('tells the room, and keeps the earlier text out of sight', async () => {
    const room = await owner.openRoom({}, [editor]);
    const socket = await editor.connect(room);
    const message = await owner.say(room, 'LOT A2312-01');
    await owner.ok('PATCH', pathOf(room, message), { content: 'LOT A2312-07' });
    await owner.ok('DELETE', pathOf(room, message));

    expect((await socket.hears('message_updated')).message).toMatchObject({
      content: 'LOT A2312-07',
      edited_at: expect.any(String),
    });
    expect(await socket.hears('message_deleted')).toMatchObject({
      type: 'message_deleted',
      room_id: room.room_id,
      seq: message.seq,
    });
    expect(JSON.stringify(await editor.all(`${room.path}/messages`))).not.toContain('A2312');
    expect((await owner.patch(pathOf(room, message), { content: 'x' })).status).toBe(404);
    expect(
      await server.sql('SELECT content FROM message_versions WHERE message_id = $1 ORDER BY revision', [
        message.message_id,
      ]),
    ).toEqual([{ content: 'LOT A2312-01' }, { content: 'LOT A2312-07' }]);
  });
});

describe('a member', () => {
  it('hears of mentions and unread counts without joining, until they read', async () => {
    const room = await owner.openRoom({}, [editor]);
    const socket = await editor.connect();
    const inRoom = (event) => event.room_id === room.room_id;
    await owner.say(room, '@陳工程師請看一下');
    await owner.ok('DELETE', pathOf(room, await owner.say(room, '打錯了')));
    await owner.say(room, '還在跳警報');
    await editor.say(room, '來了');

    expect(await socket.hears('mentioned')).toMatchObject({ room_title: '三號線停機', message: { seq: 2 } });
    expect(
      await socket.hears('unread_changed', (event) => inRoom(event) && event.last_seq === 5),
    ).toMatchObject({ unread_count: 2, mention_count: 1 });
    expect((await editor.all('/api/rooms')).find(inRoom)).toMatchObject({
      unread_count: 2,
      mention_count: 1,
    });
    expect(await editor.ok('POST', `${room.path}/read`, { seq: 2 })).toEqual({
      last_read_seq: 2,
      unread_count: 1,
      mention_count: 0,
    });
    expect((await editor.ok('POST', `${room.path}/read`)).unread_count).toBe(0);
    expect((await editor.ok('POST', `${room.path}/read`, { seq: 1 })).last_read_seq).toBe(5);
  });

  it('sees who is here, who is typing and who has read', async () => {
    const room = await owner.openRoom({}, [editor]);
    const [mine, theirs] = [await owner.connect(room), await editor.connect(room)];
    await mine.hears('presence', ({ users }) => users.length === 2);

    theirs.io.emit('typing', { room_id: room.room_id });
    await editor.ok('POST', `${room.path}/read`);
    expect(await mine.hears('typing')).toMatchObject({ display_name: '陳工程師' });
    expect(await mine.hears('read_updated')).toMatchObject({ user_id: editor.userId, last_read_seq: 1 });
    expect(theirs.heard('typing')).toEqual([]);

    const earlier = mine.heard('presence');
    theirs.io.close();
    expect((await mine.hears('presence', (event) => !earlier.includes(event))).users).toEqual([
      { user_id: owner.userId, display_name: '林線長' },
    ]);
  });
});
