import { DIFY_ERRORS, type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';
import type { ResponseMode } from './chat.js';
import { DifyClient } from './dify-client.js';

let dify: DifyStandIn;
let client: DifyClient;
beforeAll(async () => {
  dify = await startDifyStandIn();
  client = new DifyClient(dify.baseUrl, dify.apiKey);
});
beforeEach(() => {
  dify.reset();
  dify.mode = 'workflow';
});
afterAll(() => dify.close());

const patient = { timeoutMs: 60_000 };
const QUERY = '發生什麼事？';

async function ask(responseMode: ResponseMode, { query = QUERY, timeoutMs = 60_000 } = {}) {
  return client.ask(
    await client.describeApp(patient),
    { query, user: 'room-1', responseMode },
    { timeoutMs },
  );
}

describe.each([
  ['blocking', { promptTokens: 1540, completionTokens: null }],
  ['streaming', { promptTokens: 1200, completionTokens: 340 }],
] as const)('a %s run of a workflow', (mode, usage) => {
  it('gives its output once, its id and what is known of its usage', async () => {
    dify.next(replies.answer('固晶機停機'));

    expect(await ask(mode)).toEqual({
      text: '固晶機停機',
      cutOff: false,
      messageId: expect.stringMatching(/^[\da-f-]{36}$/),
      conversationId: null,
      ...usage,
    });
    expect(dify.runRequests.map(({ body }) => body)).toEqual([
      { inputs: { query: QUERY }, response_mode: mode, user: 'room-1' },
    ]);
  });

  it.each([
    [{ 報告: '內容' }, '內容'],
    [{ thoughts: '很長很長的思考', result: '內容' }, '內容'],
    [{ ok: true, text: null, report: '較長的一段內容' }, '較長的一段內容'],
    [{ structured_output: { summary: 1 } }, '{"summary":1}'],
    [{}, ''],
  ])('with the outputs %j answers %j', async (outputs, text) => {
    dify.next(replies.answer('streamed', { outputs }));

    expect((await ask(mode)).text).toBe(text);
  });

  it.each([
    [DIFY_ERRORS.nodeRateLimit, 'transient'],
    [DIFY_ERRORS.nodeContextOverflow, 'input_too_large'],
    [DIFY_ERRORS.nodeBroken, 'refused'],
  ])('that fails with %j is %s', async (error, fault) => {
    dify.next(replies.failedRun(error));

    await expect(ask(mode)).rejects.toMatchObject({ fault, message: expect.stringContaining(error.message) });
  });

  it('that was stopped is cut off', async () => {
    dify.next(replies.answer('半', { workflowStatus: 'stopped' }));

    expect((await ask(mode)).cutOff).toBe(true);
  });

  it('that waits for a person is of no use', async () => {
    dify.next(replies.pauseForPerson());

    await expect(ask(mode)).rejects.toMatchObject({ fault: 'refused' });
  });
});

describe('a streamed run', () => {
  it("is cut off at the model's output limit", async () => {
    dify.next(replies.answer('半', { finishReason: 'length' }));

    expect((await ask('streaming')).cutOff).toBe(true);
  });

  it('is stopped at Dify when it is given up', async () => {
    dify.next(replies.hang());

    await expect(ask('streaming', { timeoutMs: 1000 })).rejects.toMatchObject({ fault: 'timeout' });
    expect(dify.stopRequests).toMatchObject([
      { path: `/v1/workflows/tasks/${dify.runRequests[0]!.ids!.task_id}/stop`, body: { user: 'room-1' } },
    ]);
  });
});

describe("a workflow's inputs", () => {
  const input = (variable: string, fields: object = {}) => ({
    type: 'paragraph',
    variable,
    required: false,
    ...fields,
  });

  it.each([
    ['the one named query', [input('style'), input('query')], { query: QUERY }],
    ['the one that is required', [input('style'), input('log', { required: true })], { log: QUERY }],
    ['a paragraph', [input('tone', { type: 'text-input', max_length: 48 }), input('log')], { log: QUERY }],
    [
      'its own, beside the defaults of others that are required',
      [input('log'), input('site', { type: 'select', required: true, default: '后里' })],
      { log: QUERY, site: '后里' },
    ],
  ])('take the prompt in %s', async (_name, inputs, sent) => {
    dify.inputs = inputs;
    await ask('blocking');

    expect(dify.runRequests[0]!.body.inputs).toEqual(sent);
  });

  it.each([
    [[], 'no text input'],
    [[input('query'), input('site', { required: true })], 'requires site besides query'],
    [[input('query', { max_length: 48 })], 'query holds only 48 characters'],
  ])('fail the check when they are %j', async (inputs, reason) => {
    dify.inputs = inputs;

    await expect(client.checkApp(patient)).rejects.toMatchObject({
      fault: 'refused',
      message: expect.stringContaining(reason),
    });
  });

  it('are never sent more than they hold', async () => {
    dify.inputs = [input('query', { max_length: 3000 })];
    await ask('blocking', { query: '溫'.repeat(3000) });

    await expect(ask('blocking', { query: '溫'.repeat(3001) })).rejects.toMatchObject({
      fault: 'input_too_large',
    });
    expect(dify.runRequests).toHaveLength(1);
  });
});
