import type { Client } from '#test/support/client.js';
import {
  CAUSE,
  CAUSE_SEQ,
  DIFY_ERRORS,
  type DifyStandIn,
  kindOf,
  longRoom,
  openRoomWith,
  type PromptKind,
  replies,
  startDifyStandIn,
} from '#test/support/dify/index.js';
import { eventually } from '#test/support/eventually.js';
import { startServer, type TestServer } from '#test/support/server.js';

const MESSAGES = 5000;
const MAX_PROMPT_TOKENS = 24_000;

let dify: DifyStandIn;
let server: TestServer;
let leader: Client;

beforeAll(async () => {
  dify = await startDifyStandIn();
  server = await startServer({
    DIFY_BASE_URL: dify.baseUrl,
    DIFY_API_KEY: dify.apiKey,
    DIFY_RESPONSE_MODE: 'streaming',
    DIFY_DIGEST_CONCURRENCY: '2',
    DIFY_RETRY_DELAY_SECONDS: '0.01',
    RATE_LIMIT_PER_MINUTE: '0',
  });
  leader = await server.user('林線長');
});
beforeEach(() => dify.reset());
afterAll(async () => {
  await server.close();
  await dify.close();
});

const asked = (kind: PromptKind) => dify.queries.filter((query) => kindOf(query) === kind);
const seqsIn = (query: string) => [...query.matchAll(/^#(\d+) /gm)].map(([, seq]) => Number(seq));

describe(`a room of ${MESSAGES} messages`, () => {
  let room: Awaited<ReturnType<Client['openRoom']>>;
  let report: any;
  let queries: string[];
  let progress: any[];

  beforeAll(async () => {
    room = await openRoomWith(server, leader, longRoom(MESSAGES));
    const watcher = await leader.connect(room);
    report = await leader.report(room);
    await watcher.hears('report_generated');
    queries = dify.queries;
    progress = watcher.heard('report_progress').flatMap((event) => event.progress ?? []);
  });

  it('reaches the model whole, in prompts within the budget, and every one is counted', () => {
    const digested = queries.filter((query) => kindOf(query) === 'digest').flatMap(seqsIn);
    const han = queries.map((query) => query.match(/\p{Script=Han}/gu)!.length);

    expect(digested.sort((a, b) => a - b)).toEqual(
      Array.from({ length: MESSAGES - 150 }, (_, index) => index + 1),
    );
    expect(Math.max(...han) * 2).toBeLessThan(MAX_PROMPT_TOKENS);
    expect(report).toMatchObject({
      status: 'completed',
      coverage: { total: MESSAGES, in_full: 150, digested: MESSAGES - 150, sampled: 0, failed_digests: 0 },
      prompt_tokens: queries.length * replies.USAGE.prompt_tokens,
    });
  });

  it('has the cause that was stated once on day one in its report, with its source', () => {
    expect(report.content.resolution_process).toEqual({
      content: expect.stringContaining(CAUSE),
      sources: expect.arrayContaining([CAUSE_SEQ]),
    });
  });

  it('shows the room how far the digests have come', () => {
    const digests = queries.filter((query) => ['digest', 'merge'].includes(kindOf(query))).length;

    expect(progress).toContainEqual({ step: 'digest', done: 1, total: expect.any(Number) });
    expect(progress).toContainEqual({ step: 'digest', done: digests, total: digests });
    expect(progress).toContainEqual({ step: 'draft', done: 0, total: 1 });
  });

  it('pays for no digest in a second report, in the other language', async () => {
    expect(await leader.report(room, { language: 'en' })).toMatchObject({ coverage: report.coverage });
    expect([...asked('digest'), ...asked('merge')]).toEqual([]);
  });

  it('pays for one chunk after a deletion on day one, and the deleted text is gone from every prompt', async () => {
    const [{ message_id }] = await server.sql(
      'SELECT message_id FROM messages WHERE room_id = $1 AND seq = $2',
      [room.room_id, CAUSE_SEQ],
    );
    await leader.ok('DELETE', `${room.path}/messages/${message_id}`);

    expect((await leader.report(room)).coverage).toMatchObject({ total: MESSAGES - 1, sampled: 0 });
    expect(asked('digest')).toHaveLength(1);
    expect(dify.queries.filter((query) => query.includes('V-217'))).toEqual([]);
  });
});

describe('a digest that the model does not deliver', () => {
  it('is owned up to in the coverage, and asked for again by the next report', async () => {
    const room = await openRoomWith(server, leader, longRoom(700));
    dify.next(replies.errorInStream(DIFY_ERRORS.nodeBroken));
    const { coverage } = await leader.report(room);

    const lost = dify.queries[0]!;
    const sampled = seqsIn(lost).length;
    expect(coverage).toEqual({
      total: 700,
      in_full: 150,
      digested: 550 - sampled,
      sampled,
      failed_digests: 1,
    });

    dify.reset();
    expect((await leader.report(room)).coverage).toMatchObject({ digested: 550, failed_digests: 0 });
    expect(asked('digest')).toEqual([lost]);
  });
});

describe('a report that is cancelled among its digests', () => {
  it.each([
    ['advanced-chat', 'chat-messages'],
    ['workflow', 'workflows/tasks'],
  ] as const)('stops the runs of a %s app, and keeps the digest that had arrived', async (mode, route) => {
    const room = await openRoomWith(server, leader, longRoom(1500));
    dify.mode = mode;
    dify.next(replies.answer(), replies.hang(), replies.hang());
    const { report_id } = await leader.ok('POST', `${room.path}/reports/generate`);
    await eventually('two digests to hang', () => dify.queries.length === 3);
    const [answered, ...hanging] = dify.requests.filter(({ query }) => query);

    await leader.ok('POST', `${room.path}/reports/${report_id}/cancel`);
    await eventually('both runs to be stopped', () => dify.stopRequests.length === 2);
    expect(new Set(dify.stopRequests.map(({ path }) => path))).toEqual(
      new Set(hanging.map(({ ids }) => `/v1/${route}/${ids!.task_id}/stop`)),
    );
    expect(dify.queries).toHaveLength(3);

    expect(await leader.report(room)).toMatchObject({ status: 'completed' });
    expect(dify.queries.filter((query) => query === answered!.query)).toHaveLength(1);
  });
});
