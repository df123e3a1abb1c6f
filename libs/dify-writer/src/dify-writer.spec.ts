import type { DifyConfig } from '#libs/config';
import { ReportFailure } from '#libs/writing';
import {
  DIFY_ERRORS,
  type DifyStandIn,
  replies,
  reportFor,
  startDifyStandIn,
  UNUSABLE_ANSWERS,
} from '#test/support/dify/index.js';
import { type Line, snapshotOf } from '#test/support/snapshots.js';
import { writeOptions } from '#test/support/write-options.js';
import { DifyWriter } from './dify-writer.js';
import { estimateTokens } from './prompt/token-budget.js';

const room = snapshotOf([
  ['陳工程師', '三號線溫度異常'],
  ['林技師', '已更換風扇'],
]);
const longRoom = snapshotOf(
  Array.from({ length: 180 }, (_, index): Line => ['林技師', `第 ${index} 次量測，爐溫仍然偏高，繼續觀察`]),
);

let dify: DifyStandIn;
let warnings: unknown[][];
let jobLog: string[];

beforeAll(async () => {
  dify = await startDifyStandIn();
});
beforeEach(() => {
  dify.reset();
  warnings = [];
  jobLog = [];
});
afterAll(() => dify.close());

const warn = async (...entry: unknown[]) => void warnings.push(entry);

function writer(config: Partial<DifyConfig> = {}) {
  return new DifyWriter(dify.config(config), { maxMessages: 200, maxPromptTokens: 24_000 });
}

function write(config: Partial<DifyConfig> = {}, snapshot = room, signal = new AbortController().signal) {
  return writer(config).write(
    snapshot,
    writeOptions({ signal, warn, log: async (line) => void jobLog.push(line) }),
  );
}

const queries = (): string[] => dify.chatRequests.map(({ body }) => body.query);
const modes = (): string[] => dify.chatRequests.map(({ body }) => body.response_mode);

describe('DifyWriter', () => {
  it.each(['blocking', 'streaming'] as const)('writes a report from one %s call', async (responseMode) => {
    const written = await write({ responseMode });

    const [request] = dify.chatRequests;
    const content = reportFor(request!.body.query);
    expect(dify.requests).toMatchObject([
      { path: '/v1/info' },
      { body: { user: room.room.room_id, response_mode: responseMode } },
    ]);
    expect(content.timeline.events).toHaveLength(2);
    expect(written).toEqual({
      content,
      coverage: { total: 2, in_full: 2, digested: 0, sampled: 0, failed_digests: 0 },
      trace: {
        messageId: request!.ids!.message_id,
        conversationId: request!.ids!.conversation_id,
        promptTokens: 1200,
        completionTokens: 340,
        rawAnswer: JSON.stringify(content),
      },
    });
  });

  it.each(['agent-chat', 'agent'] as const)('streams at once to an app of the kind %s', async (mode) => {
    dify.mode = mode;
    await write();

    expect(modes()).toEqual(['streaming']);
  });

  it.each(['no mode', 'missing'] as const)(
    'finds out that an app is a workflow when /info is: %s',
    async (info) => {
      Object.assign(dify, { mode: 'workflow', info });
      dify.next(replies.answer('抱歉'));

      expect((await write()).content).toEqual(reportFor(dify.queries[1]!));
      expect([dify.chatRequests.length, dify.runRequests.length]).toEqual([1, 2]);
    },
  );

  it.each(['whole', 'no mode'] as const)('refuses a text generator when /info is: %s', async (info) => {
    Object.assign(dify, { mode: 'completion', info });

    await expect(write()).rejects.toMatchObject({ code: 'ai_refused' });
  });

  it("keeps to the length of a workflow's input, without a refused call", async () => {
    dify.mode = 'workflow';
    dify.inputs = [{ type: 'paragraph', variable: 'log', required: true, max_length: 4000 }];

    expect((await write({}, longRoom)).coverage).toMatchObject({ total: 180, sampled: 0 });
    expect(dify.runRequests).toHaveLength(dify.queries.length);
  });

  it('asks an app that refuses blocking by streaming, from then on', async () => {
    Object.assign(dify, { mode: 'agent-chat', info: 'no mode' });
    dify.next(replies.answer('抱歉'));
    await write();

    expect(modes()).toEqual(['blocking', 'streaming', 'streaming']);
  });
});

describe('after an unusable answer', () => {
  it('asks more simply, and counts the tokens of both answers', async () => {
    dify.next(replies.answer(UNUSABLE_ANSWERS['cut off half way']));
    const { trace } = await write();

    const [full, simple] = queries();
    expect(simple!.length).toBeLessThan(full!.length);
    expect(trace).toMatchObject({ promptTokens: 2400, completionTokens: 680 });
    expect(jobLog).toContain('The answer to the full prompt was cut off');
  });

  it('fails on the second, and keeps the last answer that said anything, fit to store', async () => {
    dify.next(replies.answer('無法\0回答\ud83d'), replies.answer(''));
    const failure = await write().catch((error) => error);

    expect(failure).toBeInstanceOf(ReportFailure);
    expect(failure).toMatchObject({ code: 'ai_invalid_answer', trace: { rawAnswer: '無法回答\ufffd' } });
    expect(dify.chatRequests).toHaveLength(2);
  });

  it('keeps that answer when the next call fails', async () => {
    dify.next(replies.answer('抱歉'), replies.error({ ...DIFY_ERRORS.hostedQuotaSpent, message: 'spent\0' }));

    await expect(write()).rejects.toMatchObject({
      code: 'ai_refused',
      message: expect.stringMatching(/spent$/),
      trace: { rawAnswer: '抱歉', promptTokens: 1200 },
    });
  });
});

describe('after an answer in the wrong language', () => {
  const inEnglish = (content: string) =>
    replies.answer((report) => JSON.stringify({ ...report, summary: { content } }));
  const FIRST = 'The oven on line three overheated, and its fan was replaced.';

  it('asks again with the same data, and insists', async () => {
    dify.next(inEnglish(FIRST));
    const { content, trace } = await write();

    const [first, second] = queries().map((query) => query.split('</incident_data>'));
    expect(second).toEqual([first![0], expect.stringContaining('Traditional Chinese')]);
    expect(content).toEqual(reportFor(queries()[1]!));
    expect(trace).toMatchObject({ promptTokens: 2400 });
  });

  it.each([
    ['is no better', inEnglish('The fan was replaced after the oven had overheated.')],
    ['is unusable', replies.answer('抱歉')],
    ['never comes', replies.error(DIFY_ERRORS.planQuotaSpent)],
  ])('keeps it, and says so in the log, if the second %s', async (_name, second) => {
    dify.next(inEnglish(FIRST), second);

    expect((await write()).content.summary.content).toBe(FIRST);
    expect(queries()).toHaveLength(2);
    expect(jobLog).toContain('The answer to the report prompt is not in zh-TW');
  });
});

describe('after a fault', () => {
  it.each([
    ['a wrong key', replies.error(DIFY_ERRORS.unauthorized), 1, 'ai_unauthorized'],
    ['a spent quota', replies.error(DIFY_ERRORS.planQuotaSpent), 1, 'ai_refused'],
    ['a refusal of both modes', replies.error(DIFY_ERRORS.agentBlocking), 2, 'ai_refused'],
    ['a gateway timeout', replies.page(504), 3, 'ai_timeout'],
    ['a server error', replies.error(DIFY_ERRORS.internal), 4, 'ai_unreachable'],
  ])('gives up on %s that persists', async (_name, reply, calls, code) => {
    dify.always(reply);

    await expect(write()).rejects.toMatchObject({ code });
    expect(dify.chatRequests).toHaveLength(calls);
  });

  it('sends the same prompt again after passing faults, and doubles the wait', async () => {
    dify.next(replies.dropConnection(), replies.page(502), replies.error(DIFY_ERRORS.providerRateLimit));
    await write({ retryDelayMs: 2 });

    expect(queries()).toEqual(Array(4).fill(queries()[0]));
    expect(jobLog.filter((line) => line.startsWith('Waiting'))).toEqual([
      'Waiting 2 ms',
      'Waiting 4 ms',
      'Waiting 8 ms',
    ]);
  });

  it('streams once a gateway has given up on a blocking call', async () => {
    dify.next(replies.page(504));
    await write();

    expect(modes()).toEqual(['blocking', 'streaming']);
  });

  it('tries once more after a timeout, and logs the room and the duration', async () => {
    dify.always(replies.hang());

    await expect(write({ timeoutMs: 1000 })).rejects.toMatchObject({ code: 'ai_timeout' });
    expect(dify.chatRequests).toHaveLength(2);
    expect(warnings[0]!.slice(0, 2)).toMatchObject([
      'Dify did not answer in time',
      { room_id: room.room.room_id, duration_ms: expect.any(Number) },
    ]);
  });

  it('halves the budget until the model can read the prompt, and digests what no longer fits', async () => {
    dify.always((run) =>
      (estimateTokens(run.query) > 4000 ? replies.error(DIFY_ERRORS.contextOverflow) : replies.answer())(run),
    );
    const { coverage } = await write({}, longRoom);

    expect(estimateTokens(queries().at(-1)!)).toBeLessThanOrEqual(3000);
    expect(coverage).toMatchObject({ digested: 180 - coverage.in_full, sampled: 0, failed_digests: 0 });
  });

  it('never sends an overlong prompt twice, and gives up at the smallest', async () => {
    dify.always(replies.error(DIFY_ERRORS.contextOverflow));

    await expect(write({ digestConcurrency: 1 }, longRoom)).rejects.toMatchObject({
      code: 'ai_input_too_large',
    });
    expect(new Set(queries()).size).toBe(queries().length);
    expect(estimateTokens(queries().at(-1)!)).toBeLessThanOrEqual(1500);
  });

  it('leaves the key out of the logs and the failure', async () => {
    dify.next(replies.answer(`key: ${dify.apiKey}`), replies.page(401, `Bearer ${dify.apiKey}`));
    const failure = await write().catch((error) => error);

    const recorded = JSON.stringify([warnings, jobLog, failure.stack, failure.trace]);
    expect(recorded).toContain('Bearer [API key]');
    expect(recorded).not.toContain(dify.apiKey);
  });
});

describe('at shutdown', () => {
  const reason = new Error('shutting down');

  it('abandons a call under way', async () => {
    const shutdown = new AbortController();
    dify.next(() => shutdown.abort(reason));

    await expect(write({}, room, shutdown.signal)).rejects.toBe(reason);
  });

  it('does not sit out a wait', async () => {
    const shutdown = new AbortController();
    const log = async (line: string) => {
      if (line.startsWith('Waiting')) setImmediate(() => shutdown.abort(reason));
    };
    dify.next(replies.page(502));

    await expect(
      writer({ retryDelayMs: 600_000 }).write(room, writeOptions({ signal: shutdown.signal, log })),
    ).rejects.toBe(reason);
    expect(dify.chatRequests).toHaveLength(1);
  });
});

describe('checkHealth', () => {
  it('finds nothing wrong with a working app', async () => {
    expect(await writer().checkHealth(warn)).toBeUndefined();
  });

  it.each([
    [DIFY_ERRORS.unauthorized, 'ai_unauthorized'],
    [DIFY_ERRORS.apiSwitchedOff, 'ai_refused'],
    [DIFY_ERRORS.internal, 'ai_unreachable'],
    ['silence' as const, 'ai_unreachable'],
  ])('reads %j as %s', async (outage, code) => {
    dify.outage = outage;

    expect(await writer({ timeoutMs: 1000 }).checkHealth(warn)).toBe(code);
  });
});
