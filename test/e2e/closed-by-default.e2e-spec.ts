import { Logger } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { createApi } from '#apps/api';
import { readConfig } from '#libs/config';
import type { Client } from '#test/support/client.js';
import { picture } from '#test/support/pictures.js';
import { ADMIN, startServer, type TestServer } from '#test/support/server.js';
import { TestSocket } from '#test/support/socket.js';

// Routes and events are read from the application's code, so a new one is walked without being named here.
// Opening one to more people takes a line in one of these lists.

const PUBLIC = [
  'GET /.well-known/agent-card.json',
  'GET /api/auth/methods',
  'GET /api/auth/session',
  'GET /api/docs',
  'GET /api/docs/',
  'GET /api/docs/LICENSE',
  'GET /api/docs/docs/swagger-ui-init.js',
  'GET /api/docs/index.html',
  'GET /api/docs/swagger-ui-init.js',
  'GET /api/openapi.json',
  'GET /health/live',
  'GET /health/ready',
  'POST /api/auth/login',
];

const FOR_ANYONE_SIGNED_IN = [
  'DELETE /api/api-keys/:key_id',
  'GET /api/actions',
  'GET /api/api-keys',
  'GET /api/approvals',
  'GET /api/auth/me',
  'GET /api/installation',
  'GET /api/overview',
  'GET /api/overview/export',
  'GET /api/report-forms/in-use',
  'GET /api/reports/health',
  'GET /api/reports/templates',
  'GET /api/rooms',
  'GET /api/search',
  'GET /api/users',
  'GET /mcp',
  'POST /a2a',
  'POST /api/api-keys',
  'POST /api/auth/logout',
  'POST /api/auth/password',
  'POST /api/knowledge/retrieval',
  'POST /api/rooms',
  'POST /api/rooms/import',
  'POST /api/rooms/import/preview',
  'POST /mcp',
];

const FOR_ANYONE_WHEN_THE_ROOM_IS_OPEN = ['GET /api/rooms/:room_id', 'POST /api/rooms/:room_id/join'];

const WRITES_FOR_VIEWERS = [
  'POST /api/rooms/:room_id/join',
  'POST /api/rooms/:room_id/read',
  'POST /api/rooms/:room_id/reports/:report_id/approve',
  'POST /api/rooms/:room_id/reports/:report_id/cancel',
  'POST /api/rooms/:room_id/reports/:report_id/return',
  'POST /api/rooms/:room_id/reports/:report_id/withdraw',
  'POST /api/rooms/:room_id/reports/generate',
];

const FOR_PEOPLE_ONLY = [
  'DELETE /api/api-keys/:key_id',
  'GET /api/api-keys',
  'POST /api/api-keys',
  'POST /api/auth/logout',
  'POST /api/auth/password',
  'POST /api/rooms/:room_id/reports/:report_id/approve',
];

const POSTS_FOR_READ_KEYS = [
  'POST /a2a',
  'POST /api/auth/login',
  'POST /api/knowledge/retrieval',
  'POST /mcp',
];

const EVENTS_FOR_NON_MEMBERS = ['leave_room'];

/** Valid input, so that a refusal is about access and not about the body. */
const BODIES: Record<string, object> = {
  'PATCH /api/rooms/:room_id': { title: 'x' },
  'PATCH /api/rooms/:room_id/actions/:number': { status: 'done' },
  'PATCH /api/rooms/:room_id/dispositions': { lot: 'A1', decision: 'hold' },
  'PATCH /api/rooms/:room_id/members/:user_id': { role: 'viewer' },
  'PATCH /api/rooms/:room_id/messages/:message_id': { pinned: true },
  'POST /api/rooms/:room_id/actions': { description: 'x' },
  'POST /api/rooms/:room_id/dispositions/decide': { lots: [{ lot: 'A1' }], decision: 'hold' },
  'POST /api/rooms/:room_id/lots': { lot: 'B2' },
  'POST /api/rooms/:room_id/members': { user_id: 'new@example.com' },
  'POST /api/rooms/:room_id/messages': { content: 'x' },
  'POST /api/rooms/:room_id/reports/:report_id/approve': { version: 1 },
  'POST /api/rooms/:room_id/reports/:report_id/return': { version: 1, comment: 'x' },
  'POST /api/rooms/:room_id/reports/:report_id/submit': { version: 1, approver_id: ADMIN },
  'POST /api/rooms/:room_id/reports/:report_id/versions': { base_version: 1 },
  'POST /api/rooms/:room_id/reports/:report_id/versions/:version/restore': { base_version: 1 },
  'POST /api/rooms/:room_id/reports/:report_id/withdraw': { version: 1 },
};

const QUERIES: Record<string, string> = {
  'GET /api/rooms/:room_id/reports/:report_id/comparison': '?from=1&to=1',
};

let server: TestServer, admin: Client;
let routes: string[], events: string[];

const someone = () => server.user('路人');

/** A room with one of everything that a route can name. */
async function furnishedRoom(fields = {}, members: [Client, string][] = []) {
  const room = await admin.openRoom({ lots: ['A1'], ...fields }, members);
  const { body: file } = await admin.upload(room, 'a.png', await picture(8, 8).png().toBuffer());
  const { report_id, status } = await admin.report(room);
  expect(status).toBe('completed');
  const { number } = await admin.ok('POST', `${room.path}/actions`, { description: 'x' });
  const { room_id } = room;
  return {
    room_id,
    report_id,
    file_id: file.file_id,
    message_id: file.message_id,
    user_id: ADMIN,
    lot: 'A1',
    number,
    version: 1,
  };
}

async function notRefusedWith(
  codes: string[],
  walked: string[],
  caller: () => Client | Promise<Client>,
  ids: object,
) {
  const passed: string[] = [];
  for (const route of walked) {
    const [method, pattern] = route.split(' ') as [string, string];
    const path = pattern.replace(/:(\w+)/g, (_, name) => ids[name]).replace('*path', 'api/queues');
    const { body } = await (
      await caller()
    ).request(method, path + (QUERIES[route] ?? ''), method === 'GET' ? undefined : (BODIES[route] ?? {}));
    if (!codes.includes(body.code)) passed.push(route);
  }
  return passed;
}

/** From Express rather than from Nest, which does not know of routes that a library mounts by itself. */
function routesOf(app) {
  const mounted = app
    .getHttpAdapter()
    .getInstance()
    .router.stack.flatMap(({ route }) => route ?? []);
  const verbs = ['get', 'post', 'put', 'patch', 'delete'];
  const names = mounted.flatMap(({ path, methods }) =>
    verbs.filter((verb) => methods[verb] || methods._all).map((verb) => `${verb.toUpperCase()} ${path}`),
  );
  return [...new Set<string>(names)].sort();
}

function eventsOf(app): string[] {
  const providers = [...app.get(ModulesContainer).values()].flatMap((module) => [
    ...module.providers.values(),
  ]);
  const methods = providers.flatMap(({ metatype }) =>
    Object.values(Object.getOwnPropertyDescriptors(metatype?.prototype ?? {})),
  );
  return methods.flatMap(
    ({ value }) => (typeof value === 'function' && Reflect.getMetadata('message', value)) || [],
  );
}

beforeAll(async () => {
  server = await startServer({ RATE_LIMIT_PER_MINUTE: '0' });
  admin = server.admin;

  // This one is only read. The walk is of the built server.
  Logger.overrideLogger(false);
  const app = await createApi(readConfig({ DATA_DIR: server.dataDir }), server.databaseUrl);
  [routes, events] = [routesOf(app), eventsOf(app)];
  await app.close();
});

afterAll(() => server.close());

describe('every route', () => {
  const underRoom = (route: string) => route.includes(':room_id');

  it('refuses an anonymous caller, unless it is public', async () => {
    const ids = await furnishedRoom({ visibility: 'open' });
    expect(
      await notRefusedWith(['unauthenticated', 'key_refused'], routes, () => server.anonymous, ids),
    ).toEqual(PUBLIC);
  });

  it("refuses someone who is neither a member nor an administrator, unless it is everyone's", async () => {
    const { userId } = await someone();
    const walked = routes.filter((route) => !PUBLIC.includes(route));
    // A session for each route, since one of them signs out.
    const passed = await notRefusedWith(
      ['room_forbidden', 'admin_only'],
      walked,
      () => server.signIn(userId),
      await furnishedRoom(),
    );
    expect(passed).toEqual(FOR_ANYONE_SIGNED_IN);
  });

  it('under an open room still refuses a non-member, but for looking and joining', async () => {
    const ids = await furnishedRoom({ visibility: 'open' });
    expect(await notRefusedWith(['room_forbidden'], routes.filter(underRoom), someone, ids)).toEqual(
      FOR_ANYONE_WHEN_THE_ROOM_IS_OPEN,
    );
  });

  it('that changes a room refuses a viewer', async () => {
    const viewer = await someone();
    const ids = await furnishedRoom({}, [[viewer, 'viewer']]);
    const writes = routes.filter((route) => underRoom(route) && !route.startsWith('GET'));
    expect(await notRefusedWith(['role_forbidden'], writes, () => viewer, ids)).toEqual(WRITES_FOR_VIEWERS);
  });

  it('that is no GET refuses a read key, and what needs a person refuses any key', async () => {
    const [ids, reader, writer] = [await furnishedRoom(), await admin.key('read'), await admin.key('write')];
    const writes = routes.filter((route) => !route.startsWith('GET'));
    const refusals = ['key_read_only', 'session_only', 'admin_only'];
    expect(await notRefusedWith(refusals, writes, () => reader, ids)).toEqual(POSTS_FOR_READ_KEYS);
    expect(await notRefusedWith(['session_only'], FOR_PEOPLE_ONLY, () => writer, ids)).toEqual([]);
  });

  it("finds no id of another room, even for that room's member", async () => {
    const ids = { ...(await furnishedRoom()), room_id: (await furnishedRoom()).room_id };
    const walked = routes.filter((route) => /:(message|file|report)_id/.test(route));
    expect(walked.length).toBeGreaterThan(0);
    expect(
      await notRefusedWith(
        ['message_not_found', 'file_not_found', 'report_not_found'],
        walked,
        () => admin,
        ids,
      ),
    ).toEqual([]);
  });

  it.each(['nonsense', '%00', "'", '%E5%9B%BA'])(
    'answers the id %s with a refusal, not a fault',
    async (id) => {
      const refusals = [
        'room',
        'message',
        'file',
        'report',
        'member',
        'user',
        'lot',
        'webhook',
        'api_key',
        'version',
      ].map((kind) => `${kind}_not_found`);
      const { room_id } = await furnishedRoom();
      const bad = {
        room_id: id,
        key_id: id,
        message_id: id,
        file_id: id,
        report_id: id,
        user_id: id,
        lot: id,
        number: id,
        webhook_id: id,
        version: id,
      };
      const inner = routes.filter((route) => /:(?!room_id)/.test(route));
      expect(await notRefusedWith(['room_not_found'], routes.filter(underRoom), () => admin, bad)).toEqual(
        [],
      );
      expect(
        await notRefusedWith([...refusals, 'validation_failed'], inner, () => admin, { ...bad, room_id }),
      ).toEqual([]);
    },
  );

  it('is described in the OpenAPI document', async () => {
    const { paths } = await server.anonymous.ok('GET', '/api/openapi.json');
    const described = Object.entries<object>(paths).flatMap(([path, operations]) =>
      Object.entries(operations)
        .filter(([, { summary }]) => summary)
        .map(([verb]) => `${verb.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
    );
    expect(described.sort()).toEqual(
      routes.filter((route) => !/ \/(admin|api\/docs|api\/openapi)|GET \/mcp/.test(route)),
    );
  });

  it('is shown there as needing no token if it is public, and only then', async () => {
    const { paths, security: byDefault } = await server.anonymous.ok('GET', '/api/openapi.json');
    const tokenless = Object.entries<object>(paths).flatMap(([path, operations]) =>
      Object.entries(operations)
        .filter(([, { security = byDefault }]) => !security.some((need: object) => 'bearer' in need))
        .map(([verb]) => `${verb.toUpperCase()} ${path}`),
    );
    expect(tokenless.sort()).toEqual(PUBLIC.filter((route) => !/ \/api\/(docs|openapi)/.test(route)));
  });
});

describe('every socket event', () => {
  it.each([undefined, '', 'made-up', 7, {}])('is out of reach with the token %j', async (token) => {
    await expect(TestSocket.connect(server.url, { auth: { token } })).rejects.toMatchObject({
      data: { code: 'unauthenticated' },
    });
  });

  it.each(['private', 'open'])(
    'refuses a non-member of a room that is %s, who hears nothing of it',
    async (visibility) => {
      const room = await admin.openRoom({ visibility });
      const member = await admin.connect(room);
      const stranger = await (await someone()).connect();

      const passed: string[] = [];
      for (const event of events) {
        const answer = await stranger.ask(event, { room_id: room.room_id, content: 'x' });
        if (answer.code !== 'room_forbidden') passed.push(event);
      }
      expect(passed).toEqual(EVENTS_FOR_NON_MEMBERS);

      await admin.say(room, '機密');
      await admin.report(room);
      await Promise.all([
        member.hears('report_generated'),
        member.hears('unread_changed'),
        stranger.settled(),
      ]);
      expect(stranger.heard()).toEqual([]);
      expect(member.heard('typing')).toEqual([]);
      expect(member.heard('message_created')).toHaveLength(1);
    },
  );
});
