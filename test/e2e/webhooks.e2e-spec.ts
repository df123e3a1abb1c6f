import { createHash, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { MAX_WEBHOOKS, roomFactsSchema, webhookEventSchema, webhookSchema } from '#libs/contracts';
import { run } from '#test/support/command.js';
import { connect } from '#test/support/databases.js';
import { eventually } from '#test/support/eventually.js';
import { importForm, NIGHT_SHIFT } from '#test/support/imports.js';
import { startInstallation } from '#test/support/installation.js';
import { reservePort } from '#test/support/ports.js';
import { ADMIN, startServer, TestServer } from '#test/support/server.js';
import { systemProgram } from '#test/support/system-programs.js';
import { isSignedWith, WebhookReceiver } from '#test/support/webhook-receiver.js';

const redisProgram = systemProgram('redis-server');
const receivers: WebhookReceiver[] = [];
let server: TestServer;

beforeAll(async () => (server = await startServer()));
afterEach(async () => {
  for (const { webhook_id } of await list()) await server.admin.ok('DELETE', `/api/webhooks/${webhook_id}`);
  await Promise.all(receivers.splice(0).map((receiver) => receiver.close()));
});
afterAll(() => server.close());

const list = async (at = server) => (await at.admin.ok('GET', '/api/webhooks')).items;
const hang = () => undefined;
const accept = (response) => response.writeHead(200).end('ok');
const refuse = (response) => response.writeHead(503).end('維護中');

async function listening(answer: WebhookReceiver['answer'] = accept) {
  const receiver = await new WebhookReceiver().start();
  receivers.push(Object.assign(receiver, { answer }));
  return receiver;
}

/** A webhook with a receiver of its own. */
async function subscribe(answer?: WebhookReceiver['answer'], fields: object = {}, at = server) {
  const receiver = await listening(answer);
  const settings = { url: receiver.url, events: webhookEventSchema.options, ...fields };
  const { webhook_id, secret } = await at.admin.ok('POST', '/api/webhooks', settings);
  const shown = async () => (await list(at)).find((webhook) => webhook.webhook_id === webhook_id);
  const until = (what: string, holds: (webhook: any) => boolean) =>
    eventually(what, async () => {
      const webhook = await shown();
      return holds(webhook) && webhook;
    });
  return {
    receiver,
    secret,
    id: webhook_id,
    path: `/api/webhooks/${webhook_id}`,
    shown,
    drained: () => until('every delivery to end', ({ pending }) => pending === 0),
    tried: (attempt: number) => until(`attempt ${attempt}`, (each) => each.last_result?.attempt === attempt),
  };
}

describe('an incident', () => {
  it('is told from opening to approval, signed, without its chat, to those who asked for each event', async () => {
    const [all, some, off] = [
      await subscribe(),
      await subscribe(accept, { events: ['report.approved'] }),
      await subscribe(accept, { enabled: false }),
    ];
    const [owner, approver] = [await server.user('林志明'), await server.user('吳課長')];
    const room = await owner.openRoom({ title: '迴焊爐 "R3" 停機 🔥', lots: ['A2312-07'] }, [approver]);
    await owner.say(room, '溫度升到 268°C，已停機');
    await owner.ok('PATCH', room.path, { severity: 'high' });
    await owner.ok('PATCH', room.path, { status: 'resolved', resolution_notes: '更換加熱管' });
    await owner.ok('PATCH', room.path, { status: 'resolved', location: '二廠' });
    expect((await owner.patch(room.path, { status: 'lost' })).status).toBe(400);
    const report = await owner.report(room);
    await owner.ok('POST', `${report.path}/submit`, { version: 1, approver_id: approver.userId });
    await approver.ok('POST', `${report.path}/approve`, { version: 1 });
    const [shown] = await Promise.all([all.drained(), some.drained(), off.drained()]);

    expect([all, some, off].map(({ receiver }) => receiver.types)).toEqual([
      ['room.opened', 'room.resolved', 'report.generated', 'report.approved'],
      ['report.approved'],
      [],
    ]);
    const { calls } = all.receiver;
    const [opened, resolved, generated, approved] = calls.map(({ body }) => body.data);
    const file = (await owner.get(`${report.path}/download`)).bytes;
    expect(opened).toEqual({ room: roomFactsSchema.parse(room) });
    expect(resolved.room).toMatchObject({ status: 'resolved', resolution_notes: '更換加熱管' });
    expect(generated.report).toMatchObject({
      report_id: report.report_id,
      status: 'completed',
      sha256: null,
    });
    expect(approved.report).toMatchObject({
      room_id: room.room_id,
      approval_state: 'approved',
      sha256: createHash('sha256').update(file).digest('hex'),
    });
    for (const call of calls) {
      expect([await isSignedWith(all.secret, call), await isSignedWith(some.secret, call)]).toEqual([
        true,
        false,
      ]);
      expect(Math.abs(Number(call.headers['webhook-timestamp']) - Date.now() / 1000)).toBeLessThan(300);
      expect(call.bytes.toString()).not.toContain('268°C');
    }
    expect(new Set(calls.map(({ headers }) => headers['webhook-id'])).size).toBe(4);
    expect(webhookSchema.strict().parse(shown).last_result).toMatchObject({
      event: 'report.approved',
      outcome: 'delivered',
      status: 200,
      retry_at: null,
    });
  });

  it('calls nobody out when it is the fictional sample', async () => {
    const hook = await subscribe();
    await server.admin.ok('POST', '/api/sample-incident');
    const { room_id } = await server.admin.openRoom();
    await hook.drained();
    expect(hook.receiver.calls.map(({ body }) => body.data.room.room_id)).toEqual([room_id]);
  });

  it('that is imported is history, and only what happens to it afterwards is news', async () => {
    const hook = await subscribe();
    const importAs = (status: string) =>
      server.admin.ok('POST', '/api/rooms/import', importForm(NIGHT_SHIFT, { title: status, status }));
    await importAs('resolved');
    const { room_id } = (await importAs('active')).room;
    await server.admin.ok('PATCH', `/api/rooms/${room_id}`, { status: 'resolved' });
    await hook.drained();
    expect(hook.receiver.calls).toMatchObject([
      { body: { type: 'room.resolved', data: { room: { room_id } } } },
    ]);
  });

  it('opens while a webhook is being removed', async () => {
    const hook = await subscribe();
    const removal = await connect(server.databaseUrl);
    await removal.query('BEGIN; DELETE FROM webhooks');
    const opening = server.admin.post('/api/rooms', { title: '停機' });
    const waiting = "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock'";
    await eventually('the opening to wait', async () => (await server.sql(waiting)).length > 0);
    await removal.query('COMMIT').finally(() => removal.end());
    expect([(await opening).status, hook.receiver.calls]).toEqual([201, []]);
  });
});

describe('a failed delivery', () => {
  it('is tried again with the same id and bytes, under the secret of that moment', async () => {
    const hook = await subscribe(refuse);
    await server.admin.openRoom();
    expect(await hook.tried(1)).toMatchObject({
      pending: 1,
      last_result: { outcome: 'refused', status: 503, detail: '維護中', retry_at: expect.any(String) },
    });
    const { secret } = await server.admin.ok('POST', `${hook.path}/secret`);
    hook.receiver.answer = accept;
    expect((await hook.drained()).last_result).toMatchObject({ outcome: 'delivered', attempt: 2 });

    const [first, second] = hook.receiver.calls;
    expect([second.headers['webhook-id'], second.bytes]).toEqual([first.headers['webhook-id'], first.bytes]);
    expect(second.headers['webhook-timestamp'] - first.headers['webhook-timestamp']).toBeGreaterThanOrEqual(
      5,
    );
    expect([await isSignedWith(secret, second), await isSignedWith(hook.secret, second)]).toEqual([
      true,
      false,
    ]);
  });

  it('holds up no later event, and is given up after ten attempts', async () => {
    const hook = await subscribe((response, { body }) =>
      (body.type === 'room.opened' ? refuse : accept)(response),
    );
    const room = await server.admin.openRoom();
    await server.admin.ok('PATCH', room.path, { status: 'resolved' });
    await eventually(
      'the later event',
      async () => (await hook.shown()).last_result?.outcome === 'delivered',
    );
    await server.sql('UPDATE webhook_deliveries SET attempts = 9, due_at = now()');
    expect((await hook.drained()).last_result).toMatchObject({
      outcome: 'refused',
      attempt: 10,
      retry_at: null,
    });
  });

  it('is dropped unsent once it is a week old, or when its webhook is turned off', async () => {
    const [old, off] = [await subscribe(refuse), await subscribe(refuse)];
    await server.admin.openRoom();
    await Promise.all([old.tried(1), off.tried(1)]);
    expect(await server.admin.ok('PATCH', off.path, { enabled: false })).toMatchObject({ pending: 0 });
    await server.sql("UPDATE webhook_deliveries SET created_at = now() - interval '8 days', due_at = now()");
    await old.drained();
    expect([old.receiver.types, off.receiver.types]).toEqual([['room.opened'], ['room.opened']]);
  });

  it('follows no redirect, and goes to the address once that is corrected', async () => {
    const moved = await listening();
    const hook = await subscribe((response) => response.writeHead(307, { location: moved.url }).end());
    await server.admin.openRoom();
    const { last_result } = await hook.tried(1);
    expect(last_result).toMatchObject({ outcome: 'redirected', status: 307, detail: moved.url });
    expect(moved.calls).toEqual([]);

    await server.sql("UPDATE webhook_deliveries SET due_at = now() + interval '1 day'");
    expect(await server.admin.ok('PATCH', hook.path, { url: moved.url })).toMatchObject({
      last_result: null,
    });
    await hook.drained();
    expect(moved.types).toEqual(['room.opened']);
  });

  it('delays neither a report nor another receiver when its own hangs', async () => {
    const [dead, alive] = [await subscribe(hang), await subscribe()];
    for (let count = 0; count < MAX_WEBHOOKS + 5; count++) await server.admin.openRoom();
    const room = await server.admin.openRoom();
    await server.admin.say(room, '已停機');
    expect((await server.admin.report(room)).status).toBe('completed');
    await alive.drained();
    expect(alive.receiver.calls).toHaveLength(MAX_WEBHOOKS + 7);
    // One at a time, ten seconds each.
    expect(dead.receiver.calls.length).toBeLessThan(10);
    expect((await dead.tried(1)).last_result).toMatchObject({ outcome: 'timed_out', status: null });
  });
});

describe('a test event', () => {
  const endless = (status: number) => (response) => {
    const flood = setInterval(() => response.write('異常\0\n'.repeat(5000)), 5);
    response.writeHead(status).on('close', () => clearInterval(flood));
  };

  it('goes once, even to a webhook that is off, and shows what became of it', async () => {
    const absent = `http://127.0.0.1:${await reservePort()}/`;
    const notTls = (await listening()).url.replace('http', 'https');
    const cases = [
      [accept, {}, { outcome: 'delivered', status: 200, detail: null }],
      [endless(200), {}, { outcome: 'delivered', status: 200, detail: null }],
      [endless(500), {}, { outcome: 'refused', status: 500, detail: '異常 '.repeat(50).trim() }],
      [(response) => response.destroy(), {}, { outcome: 'unreachable', detail: 'socket hang up' }],
      [accept, { url: absent }, { outcome: 'unreachable', detail: expect.stringContaining('ECONNREFUSED') }],
      [accept, { url: notTls }, { outcome: 'unreachable', detail: expect.stringContaining('SSL') }],
    ] as const;
    const results = cases.map(async ([answer, fields]) => {
      const hook = await subscribe(answer, { enabled: false, ...fields });
      expect((await server.admin.post(`${hook.path}/test`)).status).toBe(202);
      return (await hook.drained()).last_result;
    });
    expect(await Promise.all(results)).toMatchObject(
      cases.map(([, , result]) => ({ ...result, event: 'webhook.test', attempt: 1, retry_at: null })),
    );
  });
});

describe('the settings', () => {
  it('are audited, and no secret is in the trail, the list or the log', async () => {
    const hook = await subscribe();
    await server.admin.ok('PATCH', hook.path, { enabled: false, events: ['room.opened', 'room.opened'] });
    await server.admin.ok('PATCH', hook.path, {});
    await server.admin.ok('POST', `${hook.path}/secret`);
    await server.admin.ok('POST', `${hook.path}/test`);
    const shown = await hook.drained();
    await server.admin.ok('DELETE', hook.path);

    const trail = (await server.admin.all('/api/audit')).filter(
      ({ details }) => details.webhook_id === hook.id,
    );
    expect(trail.map(({ action, actor }) => [action, actor.user_id])).toEqual(
      ['removed', 'tested', 'secret_replaced', 'changed', 'added'].map((what) => [`webhook_${what}`, ADMIN]),
    );
    expect(trail[3].details.changes).toContainEqual({ field: 'enabled', from: true, to: false });
    expect(shown.events).toEqual(['room.opened']);
    expect(JSON.stringify([trail, shown]) + server.command.output).not.toContain('whsec_');
  });

  it('refuse what cannot be sent to, by name', async () => {
    const { url } = await listening();
    const good = { url, events: ['room.opened'] };
    const addresses = [
      '',
      'http://',
      url.slice(7),
      url.replace('http', 'ftp'),
      url.replace('//', '//me:pw@'),
    ];
    const faults = [...addresses.map((url) => ({ url })), { events: [] }, { events: ['webhook.test'] }];
    for (const fault of faults) {
      const { status, body } = await server.admin.post('/api/webhooks', { ...good, ...fault });
      expect([status, body.details[0].field.split('.')[0]]).toEqual([400, Object.keys(fault)[0]]);
    }
    expect((await server.admin.post(`/api/webhooks/${randomUUID()}/test`)).body.code).toBe(
      'webhook_not_found',
    );

    const adding = Array.from({ length: MAX_WEBHOOKS + 2 }, () => server.admin.post('/api/webhooks', good));
    const refusals = (await Promise.all(adding)).flatMap(({ body }) => body.code ?? []);
    expect(refusals).toEqual(['too_many_webhooks', 'too_many_webhooks']);
  });
});

describe('an event that is committed', () => {
  it('outlasts a kill before it is queued, and is not replayed from a backup taken meanwhile', async () => {
    const hook = await subscribe();
    const copy = new TestServer({});
    const archive = join(copy.folder, 'backup.tar');
    await server.restart({ RUN_WORKER: 'false' });
    const before = await server.admin.openRoom();
    expect(await run(['backup', archive], server.folder, {})).toMatchObject({ code: 0 });
    await server.command.stop('SIGKILL');
    expect(hook.receiver.calls).toEqual([]);
    await server.start({ RUN_WORKER: 'true' });
    await hook.drained();

    expect(await run(['restore', archive], copy.folder, {})).toMatchObject({ code: 0 });
    await copy.start();
    try {
      const after = await (await copy.signIn(ADMIN)).openRoom();
      const calls = await hook.receiver.received(2);
      expect(calls.map(({ body }) => body.data.room.room_id)).toEqual([before.room_id, after.room_id]);
      expect(await isSignedWith(hook.secret, calls[1])).toBe(true);
    } finally {
      await copy.close();
    }
  }, 240_000);

  it.each(['SIGKILL', 'SIGINT'] as const)(
    'is sent again, at no cost of an attempt, after %s on its way',
    async (signal) => {
      const hook = await subscribe(hang);
      await server.admin.openRoom();
      await hook.receiver.received(1);
      await server.command.stop(signal);
      hook.receiver.answer = accept;
      await server.start();
      expect((await hook.drained()).last_result).toMatchObject({ outcome: 'delivered', attempt: 1 });
      const [first, second] = hook.receiver.calls;
      expect(second.headers['webhook-id']).toBe(first.headers['webhook-id']);
    },
  );
});

(redisProgram ? describe : describe.skip)('two workers on Redis', () => {
  it('send each event once, also those that came while Redis was away and lost everything', async () => {
    const installation = await startInstallation(redisProgram!, { workers: 2 });
    try {
      const [api] = installation.apis;
      const hook = await subscribe(accept, {}, api);
      const rooms = [await api.admin.openRoom()];
      await hook.drained();
      await installation.redis.wipe();
      for (let count = 0; count < 5; count++) rooms.push(await api.admin.openRoom());
      await installation.recover();
      await hook.drained();
      expect(hook.receiver.calls.map(({ body }) => body.data.room.room_id)).toEqual(
        rooms.map(({ room_id }) => room_id),
      );
    } finally {
      await installation.close();
    }
  }, 240_000);
});
