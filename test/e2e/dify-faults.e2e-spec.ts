import type { Client } from '#test/support/client.js';
import {
  DIFY_ERRORS,
  type DifyStandIn,
  MENDABLE_ANSWERS,
  replies,
  reportFor,
  startDifyStandIn,
  UNUSABLE_ANSWERS,
} from '#test/support/dify/index.js';
import { eventually } from '#test/support/eventually.js';
import { startServer, type TestServer } from '#test/support/server.js';

const UNREACHABLE = '無法連接 AI 服務,請稍後再試';
const UNAUTHORIZED = 'AI 服務認證失敗,請聯繫系統管理員';

describe.each(['blocking', 'streaming'])('with DIFY_RESPONSE_MODE=%s', (mode) => {
  let dify: DifyStandIn;
  let server: TestServer;
  let leader: Client, engineer: Client;
  let room: Awaited<ReturnType<Client['openRoom']>>;

  beforeAll(async () => {
    dify = await startDifyStandIn();
    server = await startServer({
      DIFY_BASE_URL: dify.baseUrl,
      DIFY_API_KEY: dify.apiKey,
      DIFY_RESPONSE_MODE: mode,
      DIFY_TIMEOUT_SECONDS: '1.5',
      DIFY_RETRY_DELAY_SECONDS: '0.01',
      RATE_LIMIT_PER_MINUTE: '0',
      LOG_LEVEL: 'debug',
    });
    [leader, engineer] = [await server.user('林線長'), await server.user('陳工程師')];
    room = await leader.openRoom({ lots: ['A2312-07'] }, [engineer]);
    await leader.say(room, '回焊爐顯示"E-21"，溫度升到 268°C\n產線已停機');
    await engineer.say(room, '已更換熱電偶');
  });
  beforeEach(() => dify.reset());
  afterAll(async () => {
    await server.close();
    await dify.close();
  });

  /** A model's failure reaches a streaming client as an event, after HTTP 200. */
  const modelError = mode === 'streaming' ? replies.errorInStream : replies.error;
  const queries = (): string[] => dify.chatRequests.map(({ body }) => body.query);
  const asAdmin = (report) => server.admin.ok('GET', report.path);

  describe('JSON that is wrapped or slightly wrong', () => {
    it.each(Object.entries(MENDABLE_ANSWERS))('is used at once: %s', async (_name, wording) => {
      dify.next(replies.answer(wording));
      const { content } = await leader.report(room);

      expect(dify.chatRequests).toMatchObject([{ body: { response_mode: mode } }]);
      expect(content).toEqual(reportFor(queries()[0]!));
    });
  });

  describe('an answer with no valid content', () => {
    it('is asked for once more with a simpler prompt, and both are counted', async () => {
      dify.next(replies.answer(UNUSABLE_ANSWERS['a refusal in prose']));

      expect(await leader.report(room)).toMatchObject({
        status: 'completed',
        prompt_tokens: 2 * replies.USAGE.prompt_tokens,
        completion_tokens: 2 * replies.USAGE.completion_tokens,
      });
      expect(queries()[1]!.length).toBeLessThan(queries()[0]!.length);
    });

    it.each(Object.entries(UNUSABLE_ANSWERS))('then fails and is kept raw: %s', async (_name, wording) => {
      dify.always(replies.answer(wording));
      const report = await leader.report(room);

      expect(report).toMatchObject({ status: 'failed', error_code: 'ai_invalid_answer', content: null });
      expect(queries()).toHaveLength(2);
      expect((await asAdmin(report)).raw_answer).toBe(wording(reportFor(queries()[1]!)));
    });
  });

  describe('no answer in time', () => {
    it('is cancelled, logged with its room and duration, and tried once more', async () => {
      dify.next(replies.hang());

      expect(await leader.report(room)).toMatchObject({ status: 'completed' });
      const [late] = dify.chatRequests;
      expect(await late!.abandoned).toBe(true);
      expect(dify.stopRequests.map(({ path }) => path)).toEqual(
        mode === 'streaming' ? [`/v1/chat-messages/${late!.ids!.task_id}/stop`] : [],
      );
      expect(server.command.logs).toContainEqual(
        expect.objectContaining({
          message: 'Dify did not answer in time',
          room_id: room.room_id,
          duration_ms: expect.any(Number),
        }),
      );
    });

    it('fails the second time', async () => {
      dify.always(replies.hang());

      expect(await leader.report(room)).toMatchObject({
        status: 'failed',
        error_message: 'AI 服務回應超時,請稍後再試',
      });
      expect(queries()).toHaveLength(2);
    });
  });

  describe('a 401', () => {
    it('is not retried, and the key is in no log or report even if the reply quotes it', async () => {
      dify.always(replies.page(401, `Refused: Bearer ${dify.apiKey}`));
      const report = await asAdmin(await leader.report(room));

      expect(report).toMatchObject({ status: 'failed', error_message: UNAUTHORIZED });
      expect(queries()).toHaveLength(1);
      await server.command.printed(new RegExp(`Report failed.*${report.report_id}`));
      const jobLog = await server.admin.ok(
        'GET',
        `/admin/queues/api/queues/reports/${report.report_id}/logs`,
      );
      for (const record of [server.command.output, jobLog.join(), JSON.stringify(report)]) {
        expect(record).toContain('Refused: Bearer');
        expect(record).not.toContain(dify.apiKey);
      }
    });
  });

  describe('a passing fault', () => {
    it.each([
      ['a broken connection', replies.dropConnection()],
      ['a 500', replies.error(DIFY_ERRORS.internal)],
      ["a gateway's 502", replies.page(502)],
      ["a gateway's 504", replies.page(504)],
      ['too_many_requests', replies.error(DIFY_ERRORS.tooManyRequests)],
      ["a provider's rate limit inside a 400", modelError(DIFY_ERRORS.providerRateLimit)],
      ["a provider's outage inside a chatflow", modelError(DIFY_ERRORS.nodeOutage)],
    ])('is outlasted: %s', async (_name, fault) => {
      dify.next(fault, fault);

      expect(await leader.report(room)).toMatchObject({ status: 'completed' });
      expect(queries()).toHaveLength(3);
    });

    it('that does not pass fails after three retries, each after a longer wait', async () => {
      dify.always(replies.error(DIFY_ERRORS.internal));
      const report = await leader.report(room);

      expect(report).toMatchObject({ status: 'failed', error_message: UNREACHABLE });
      expect(queries()).toHaveLength(4);
      const jobLog = await server.admin.ok(
        'GET',
        `/admin/queues/api/queues/reports/${report.report_id}/logs`,
      );
      expect(jobLog.join().match(/(?<=Waiting )\d+/g)).toEqual(['10', '20', '40']);
    });

    it.each(['planQuotaSpent', 'providerQuotaSpent'] as const)('is not confused with %s', async (name) => {
      dify.always(replies.error(DIFY_ERRORS[name]));

      expect(await leader.report(room)).toMatchObject({ status: 'failed', error_code: 'ai_refused' });
      expect(queries()).toHaveLength(1);
    });
  });

  describe("a model's small context", () => {
    it('gets a smaller prompt', async () => {
      const wordy = await leader.openRoom();
      for (let count = 0; count < 4; count++) await leader.say(wordy, '爐溫仍然偏高。'.repeat(400));
      dify.always((run) =>
        (run.query.length > 5000 ? modelError(DIFY_ERRORS.contextOverflow) : replies.answer())(run),
      );

      expect(await leader.report(wordy)).toMatchObject({ status: 'completed' });
      expect(queries()[0]!.length).toBeGreaterThan(5000);
      expect(queries().at(-1)!.length).toBeLessThanOrEqual(5000);
    });

    it('fails the report if even the smallest prompt is too much', async () => {
      dify.always(modelError(DIFY_ERRORS.contextOverflow));

      expect(await leader.report(room)).toMatchObject({ status: 'failed', error_code: 'ai_input_too_large' });
    });
  });

  it.each(['agent-chat', 'agent'] as const)(
    'an app of the kind %s, which only streams, works even if /info does not say so',
    async (kind) => {
      Object.assign(dify, { mode: kind, info: 'no mode' });
      const { content } = await leader.report(room);

      expect(content).toEqual(reportFor(queries()[0]!));
      expect(dify.chatRequests.map(({ body }) => body.response_mode)).toEqual([
        ...new Set([mode, 'streaming']),
      ]);
    },
  );

  describe('a workflow app', () => {
    beforeEach(() => {
      dify.mode = 'workflow';
      dify.inputs = [{ type: 'paragraph', variable: 'chat_log', required: true, max_length: 30_000 }];
      dify.outputName = 'report';
    });

    it.each(['whole', 'no mode', 'missing'] as const)(
      'is healthy and writes when /info is: %s',
      async (info) => {
        dify.info = info;
        const { content } = await leader.report(room);

        expect(content).toEqual(reportFor(dify.queries[0]!));
        expect(dify.runRequests.map(({ body }) => body)).toEqual([
          { inputs: { chat_log: dify.queries[0] }, response_mode: mode, user: room.room_id },
        ]);
        expect(await leader.ok('GET', '/api/reports/health')).toMatchObject({ status: 'ok' });
      },
    );

    it('is run again after a passing fault in a node, and not after a lasting one', async () => {
      dify.next(replies.failedRun(DIFY_ERRORS.nodeRateLimit), replies.failedRun(DIFY_ERRORS.nodeBroken));

      expect(await asAdmin(await leader.report(room))).toMatchObject({
        error_code: 'ai_refused',
        technical_error: expect.stringContaining(DIFY_ERRORS.nodeBroken.message),
      });
      expect(dify.runRequests).toHaveLength(2);
    });

    it('whose input is too short is unhealthy, and the administrator learns why', async () => {
      dify.inputs[0]!.max_length = 48;

      expect(await leader.ok('GET', '/api/reports/health')).toMatchObject({ status: 'error' });
      expect((await asAdmin(await leader.report(room))).technical_error).toContain('chat_log holds only 48');
    });
  });

  describe('a failed report', () => {
    it('is told to its requester alone, with the technical detail kept for administrators', async () => {
      const [requester, bystander] = [await leader.connect(room), await engineer.connect(room)];
      dify.next(replies.answer('無法回答'), replies.error(DIFY_ERRORS.unauthorized));
      const report = await leader.report(room);

      const event = await requester.hears('report_generation_failed');
      expect(event).toMatchObject({ report_id: report.report_id, error: UNAUTHORIZED });
      await bystander.hears('report_progress', ({ status }) => status === 'failed');
      await bystander.settled();
      expect(bystander.heard('report_generation_failed')).toEqual([]);

      expect(JSON.stringify([event, report])).not.toMatch(/Dify answered|無法回答/);
      expect(await asAdmin(report)).toMatchObject({
        technical_error: expect.stringContaining('Dify answered 401'),
        raw_answer: '無法回答',
      });
    });

    it('stays failed, and the user may try again or choose the extractive writer', async () => {
      dify.next(replies.error(DIFY_ERRORS.appUnavailable));
      const failed = await leader.report(room);
      await eventually('the queue to give the job up', async () => {
        const job = await server.admin.ok('GET', `/admin/queues/api/queues/reports/${failed.report_id}`);
        return job.status === 'failed';
      });

      expect(await leader.report(room, { writer: 'extractive' })).toMatchObject({ status: 'completed' });
      expect(await leader.report(room)).toMatchObject({ status: 'completed', writer: 'dify' });
      expect(await leader.ok('GET', failed.path)).toMatchObject({ status: 'failed', writer: 'dify' });
      expect((await leader.get(`${failed.path}/download`)).status).toBe(409);
      expect(queries()).toHaveLength(2);
    });
  });
});
