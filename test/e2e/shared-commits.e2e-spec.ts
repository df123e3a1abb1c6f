import type { Client } from '#test/support/client.js';
import { holdLocks } from '#test/support/databases.js';
import { ADMIN, startServer, type TestServer } from '#test/support/server.js';
import { TestSocket } from '#test/support/socket.js';

let server: TestServer;
let owner: Client, editor: Client, viewer: Client, stranger: Client;

beforeAll(async () => {
  server = await startServer({ RATE_LIMIT_PER_MINUTE: '0', TRUSTED_PROXIES: '127.0.0.1' });
  [owner, editor, viewer, stranger] = await Promise.all([
    server.user('林線長'),
    server.user('陳工程師'),
    server.user('王課長'),
    server.user('路人'),
  ]);
});
afterAll(() => server.close());

const holdRoom = ({ room_id }) =>
  holdLocks(server.databaseUrl, `SELECT FROM rooms WHERE room_id = '${room_id}' FOR UPDATE`);

const textsIn = async (room) =>
  (await owner.all(`${room.path}/messages`)).filter(({ event }) => !event).map(({ content }) => content);

/** The sends gather behind one that waits for the room, and so form one batch. */
async function sendTogether(room, sends: [Client, object][]) {
  const sockets = await Promise.all(
    sends.map(([{ token }], index) =>
      TestSocket.connect(server.url, {
        auth: { token },
        extraHeaders: { 'X-Forwarded-For': `192.0.2.${index + 1}` },
      }),
    ),
  );
  const [bystander, gate] = [await owner.connect(), await holdRoom(room)];
  const first = owner.say(room, '先到的');
  await gate.reached();
  const answers = [];
  for (const [index, [, draft]] of sends.entries()) {
    answers.push(sockets[index]!.ask('send_message', { room_id: room.room_id, ...draft }));
    await bystander.settled();
  }
  await gate.release();
  await first;
  return Promise.all(answers);
}

describe('sends that share a commit', () => {
  it('are each admitted or refused alone, and leave no gap', async () => {
    const room = await owner.openRoom({}, [editor, [viewer, 'viewer']]);
    const answers = await sendTogether(room, [
      [editor, { content: '一' }],
      [viewer, { content: '不能寫' }],
      [stranger, { content: '不在室內' }],
      [editor, { content: '回給沒有的訊息', reply_to: room.room_id }],
      [owner, { content: '二' }],
    ]);
    expect(answers.map(({ code, message }) => code ?? message.seq)).toEqual([
      4,
      'role_forbidden',
      'room_forbidden',
      'message_not_found',
      5,
    ]);
    expect(answers[0].message.created_at).toBe(answers[4].message.created_at);
    expect(await textsIn(room)).toEqual(['先到的', '一', '二']);
  });

  it('store a repeated client_id once for each sender', async () => {
    const room = await owner.openRoom({}, [editor]);
    const [first, again, other] = await sendTogether(room, [
      [editor, { content: '第一次', client_id: 'same' }],
      [editor, { content: '第二次', client_id: 'same' }],
      [owner, { content: '別人的', client_id: 'same' }],
    ]);
    expect(again).toEqual(first);
    expect(other.message.seq).toBe(first.message.seq + 1);
    expect(await textsIn(room)).toEqual(['先到的', '第一次', '別人的']);
  });

  it("put an administrator's visit down to their own request", async () => {
    const room = await owner.openRoom({}, [editor]);
    await sendTogether(room, [
      [editor, { content: '一' }],
      [server.admin, { content: '二' }],
    ]);
    expect(await server.admin.all(`/api/audit?room_id=${room.room_id}&action=room_entered`)).toMatchObject([
      { actor: { user_id: ADMIN }, address: '192.0.2.2' },
    ]);
  });
});

it('a retry gets its first answer after the room has been archived', async () => {
  const room = await owner.openRoom();
  const first = await owner.say(room, '趕上了', { client_id: 'late' });
  await owner.ok('PATCH', room.path, { status: 'resolved' });
  await owner.ok('PATCH', room.path, { status: 'archived' });
  expect(await owner.say(room, '趕上了', { client_id: 'late' })).toEqual(first);
  expect((await owner.post(`${room.path}/messages`, { content: '太遲了' })).body.code).toBe('room_archived');
});

it('a room that is locked holds up no other', async () => {
  const [locked, free] = [await owner.openRoom(), await owner.openRoom()];
  const gate = await holdRoom(locked);
  // More than the pool has connections.
  const waiting = Array.from({ length: 30 }, (_, number) => owner.say(locked, `${number}`));
  await gate.reached();
  expect(await owner.say(free, '照常')).toMatchObject({ seq: 1 });
  await gate.release();
  expect(await Promise.all(waiting)).toHaveLength(30);
});

describe('sends to different rooms that share a commit', () => {
  /** They gather behind one that waits for the table. */
  async function sendToEach(texts: string[]) {
    const rooms = await Promise.all(texts.map(() => owner.openRoom()));
    const [lobby, bystander] = [await owner.openRoom(), await owner.connect()];
    const sockets = await Promise.all(rooms.map(() => owner.connect()));
    const gate = await holdLocks(server.databaseUrl, 'LOCK TABLE messages IN SHARE MODE');
    const first = owner.say(lobby, '先到的');
    await gate.reached();
    const answers = rooms.map(({ room_id }, index) =>
      sockets[index]!.ask('send_message', { room_id, content: texts[index] }),
    );
    // This takes the same look-ups, behind theirs.
    for (let round = 0; round < 2; round++) await bystander.ask('typing', { room_id: lobby.room_id });
    await gate.release();
    await first;
    return { rooms, answers: await Promise.all(answers) };
  }

  it('each reach their own room', async () => {
    const { rooms } = await sendToEach(['甲室的', '乙室的', '丙室的']);
    expect(await Promise.all(rooms.map(textsIn))).toEqual([['甲室的'], ['乙室的'], ['丙室的']]);
    const commits = await server.sql("SELECT DISTINCT xmin::text FROM messages WHERE content LIKE '_室的'");
    expect(commits).toHaveLength(1);
  });

  it('are not failed by one that the database refuses', async () => {
    await server.sql("ALTER TABLE messages ADD CHECK (content <> '存不了')");
    const { rooms, answers } = await sendToEach(['之前', '存不了', '之後']);
    expect(answers.map(({ code }) => code)).toEqual([undefined, 'internal_error', undefined]);
    expect(await Promise.all(rooms.map(textsIn))).toEqual([['之前'], [], ['之後']]);
  });
});
