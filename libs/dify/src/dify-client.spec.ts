import { inspect } from 'node:util';
import { DIFY_ERRORS, type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';
import { MAX_ANSWER_LENGTH, MAX_BODY_LENGTH, type ResponseMode } from './chat.js';
import { DifyClient } from './dify-client.js';
import type { DifyFault } from './dify-error.js';

let dify: DifyStandIn;
let client: DifyClient;
beforeAll(async () => {
  dify = await startDifyStandIn();
  client = new DifyClient(dify.baseUrl, dify.apiKey);
});
beforeEach(() => dify.reset());
afterAll(() => dify.close());

const patient = { timeoutMs: 60_000 };
const TEXT = '固晶機 DB-03 停機 🔧\n\ndata: 這不是新的事件。'.repeat(4);

function ask(responseMode: ResponseMode, options: { timeoutMs: number; signal?: AbortSignal } = patient) {
  return client.ask(
    { kind: 'chat', streamsOnly: false },
    { query: '發生什麼事？', user: 'room-1', responseMode },
    options,
  );
}

describe.each(['blocking', 'streaming'] as const)('a %s request', (mode) => {
  it('opens a new, unnamed conversation and returns its answer, ids and usage', async () => {
    dify.next(replies.answer(TEXT));
    const answer = await ask(mode);

    const [request] = dify.requests;
    expect(dify.requests).toHaveLength(1);
    expect(request!.headers.authorization).toBe(`Bearer ${dify.apiKey}`);
    expect(request!.body).toEqual({
      inputs: {},
      query: '發生什麼事？',
      response_mode: mode,
      conversation_id: '',
      user: 'room-1',
      auto_generate_name: false,
    });
    expect(answer).toEqual({
      text: TEXT,
      cutOff: false,
      messageId: request!.ids!.message_id,
      conversationId: request!.ids!.conversation_id,
      promptTokens: replies.USAGE.prompt_tokens,
      completionTokens: replies.USAGE.completion_tokens,
    });
  });

  it.each([{}, { usage: null }, { usage: { prompt_tokens: '12', completion_tokens: 1e12 } }])(
    'keeps an answer whose metadata is %j',
    async (metadata) => {
      dify.next(replies.answer(TEXT, { metadata }));

      expect(await ask(mode)).toMatchObject({ text: TEXT, promptTokens: null, completionTokens: null });
    },
  );

  it('counts a broken connection as passing', async () => {
    dify.next(replies.dropConnection());

    await expect(ask(mode)).rejects.toMatchObject({ fault: 'transient' });
  });

  it('hangs up when the time is over', async () => {
    dify.next(replies.hang());

    await expect(ask(mode, { timeoutMs: 1000 })).rejects.toMatchObject({ fault: 'timeout' });
    expect(await dify.chatRequests[0]!.abandoned).toBe(true);
  });

  it("hangs up and rejects with the reason when the caller's signal aborts", async () => {
    const shutdown = new AbortController();
    const reason = new Error('shutting down');
    dify.next(() => shutdown.abort(reason));

    await expect(ask(mode, { ...patient, signal: shutdown.signal })).rejects.toBe(reason);
    expect(await dify.chatRequests[0]!.abandoned).toBe(true);
  });

  it('cuts off an endless answer', async () => {
    dify.next(replies.answer('a'.repeat(MAX_ANSWER_LENGTH + 100)));
    const { text, cutOff } = await ask(mode);

    expect([text.length, cutOff]).toEqual([MAX_ANSWER_LENGTH, true]);
  });

  it('masks the key in an answer', async () => {
    dify.next(replies.answer(`${'.'.repeat(30)}${dify.apiKey}`));

    expect((await ask(mode)).text).toBe(`${'.'.repeat(30)}[API key]`);
  });
});

describe('a stream', () => {
  it.each(['advanced-chat', 'agent-chat', 'agent'] as const)(
    'of a %s app gives the text once',
    async (mode) => {
      dify.mode = mode;
      dify.next(replies.answer(TEXT));

      expect(await ask('streaming')).toMatchObject({ text: TEXT, cutOff: false, promptTokens: 1200 });
    },
  );

  it('gives only the replacement of a moderated answer', async () => {
    dify.next(replies.answer(TEXT, { replacedBy: '內容已遮蔽' }));

    expect((await ask('streaming')).text).toBe('內容已遮蔽');
  });

  it('fails when it closes with no closing event', async () => {
    dify.next(replies.answer(TEXT, { closingEvents: [] }));

    await expect(ask('streaming')).rejects.toMatchObject({ fault: 'transient' });
  });

  it('fails on an error event', async () => {
    dify.next(replies.errorInStream(DIFY_ERRORS.providerQuotaSpent));

    await expect(ask('streaming')).rejects.toMatchObject({ fault: 'refused' });
  });

  it('is stopped at Dify after a timeout, which pings do not put off', async () => {
    dify.mode = 'advanced-chat';
    dify.next(replies.pingForever());

    await expect(ask('streaming', { timeoutMs: 1000 })).rejects.toMatchObject({ fault: 'timeout' });
    expect(dify.stopRequests).toMatchObject([
      { path: `/v1/chat-messages/${dify.chatRequests[0]!.ids!.task_id}/stop`, body: { user: 'room-1' } },
    ]);
  });

  it('reports the timeout even if stopping fails', async () => {
    dify.next((run) => {
      replies.hang()(run);
      dify.outage = DIFY_ERRORS.internal;
    });

    await expect(ask('streaming', { timeoutMs: 1000 })).rejects.toMatchObject({ fault: 'timeout' });
    expect(dify.stopRequests).toHaveLength(1);
  });
});

describe('a chatflow', () => {
  beforeEach(() => {
    dify.mode = 'advanced-chat';
  });

  it('may stream although asked to block', async () => {
    dify.next(replies.answer(TEXT, { alwaysStream: true }));

    expect((await ask('blocking')).text).toBe(TEXT);
  });

  it.each<[Parameters<typeof replies.answer>[1], boolean]>([
    [{ closingEvents: ['workflow_finished', 'message_end'] }, false],
    [{ closingEvents: ['workflow_finished'] }, false],
    [{ closingEvents: ['message_end'] }, false],
    [{ workflowStatus: 'partial-succeeded' }, false],
    [{ workflowStatus: 'stopped' }, true],
    [{ workflowStatus: 'stopped', closingEvents: ['workflow_finished', 'message_end'] }, true],
    [{ finishReason: 'length' }, true],
    [{ finishReason: 'MAX_TOKENS' }, true],
  ])('that ends with %j is cut off: %s', async (ending, cutOff) => {
    dify.next(replies.answer(TEXT, ending));

    expect(await ask('streaming')).toMatchObject({ text: TEXT, cutOff });
  });

  it('that fails is understood without the error event', async () => {
    dify.next(replies.errorInStream(DIFY_ERRORS.nodeContextOverflow, { closesEarly: true }));

    await expect(ask('streaming')).rejects.toMatchObject({ fault: 'input_too_large' });
  });

  it('that waits for a person is of no use', async () => {
    dify.next(replies.pauseForPerson());

    await expect(ask('streaming')).rejects.toMatchObject({ fault: 'refused' });
  });
});

describe('faults', () => {
  const FAULTS: Record<keyof typeof DIFY_ERRORS, DifyFault> = {
    invalidParam: 'refused',
    appUnavailable: 'refused',
    notChatApp: 'not_chat_app',
    notWorkflowApp: 'refused',
    inputTooLong: 'input_too_large',
    noModelCredentials: 'refused',
    hostedQuotaSpent: 'refused',
    modelUnsupported: 'refused',
    draftWorkflow: 'refused',
    conversationClosed: 'refused',
    agentUnpublished: 'refused',
    agentChatBlocking: 'blocking_unsupported',
    agentBlocking: 'blocking_unsupported',
    providerRateLimit: 'transient',
    providerOutage: 'transient',
    providerConnection: 'transient',
    providerBadKey: 'refused',
    providerQuotaSpent: 'refused',
    nodeRateLimit: 'transient',
    nodeOutage: 'transient',
    nodeBroken: 'refused',
    contextOverflow: 'input_too_large',
    nodeContextOverflow: 'input_too_large',
    queryTooLong: 'input_too_large',
    unauthorized: 'unauthorized',
    apiSwitchedOff: 'refused',
    planForbids: 'refused',
    notFound: 'refused',
    tooManyRequests: 'transient',
    planQuotaSpent: 'refused',
    internal: 'transient',
  };

  it.each(Object.entries(FAULTS))('%s is %s, over HTTP and inside a stream', async (name, fault) => {
    const error = DIFY_ERRORS[name as keyof typeof DIFY_ERRORS];
    dify.next(replies.error(error), replies.errorInStream(error));
    const expected = { fault, message: expect.stringContaining(error.message) };

    await expect(ask('blocking')).rejects.toMatchObject(expected);
    await expect(ask('streaming')).rejects.toMatchObject(expected);
  });

  it.each([
    [200, 'refused'],
    [404, 'refused'],
    [413, 'input_too_large'],
    [502, 'transient'],
    [504, 'gateway_timeout'],
    [524, 'gateway_timeout'],
  ])('an HTML page with status %d is %s', async (status, fault) => {
    dify.next(replies.page(status));

    await expect(ask('blocking')).rejects.toMatchObject({ fault });
  });

  it('a 500 without a status in its body is transient', async () => {
    dify.next(replies.unknownError());

    await expect(ask('blocking')).rejects.toMatchObject({ fault: 'transient' });
  });

  it('a redirect is not followed', async () => {
    dify.next(replies.page(307, 'Moved', { location: `${dify.baseUrl}/chat-messages` }));

    await expect(ask('blocking')).rejects.toMatchObject({ fault: 'refused' });
    expect(dify.requests).toHaveLength(1);
  });

  it.each(['application/json', 'text/event-stream'])('an oversized %s reply is given up', async (type) => {
    dify.next(({ response }) => {
      response.writeHead(200, { 'content-type': type }).write(`data: ${'a'.repeat(MAX_BODY_LENGTH)}`);
    });

    await expect(ask('streaming')).rejects.toMatchObject({ message: "Dify's reply is too large" });
  });

  it('an error is short, and holds no key even if the reply quotes it', async () => {
    dify.next(replies.page(502, `Authorization: Bearer ${dify.apiKey} `.repeat(500)));
    const error = await ask('blocking').catch((thrown) => thrown);

    expect(error.message).toContain('Bearer [API key]');
    expect(error.message.length).toBeLessThanOrEqual(600);
    expect(inspect([error, client], { showHidden: true, depth: null })).not.toContain(
      dify.apiKey.slice(0, 10),
    );
  });
});

describe('checkApp', () => {
  it('asks /info and calls no model', async () => {
    await client.checkApp(patient);

    expect(dify.requests).toMatchObject([{ method: 'GET', path: '/v1/info' }]);
  });

  it('refuses a text generator', async () => {
    dify.mode = 'completion';

    await expect(client.checkApp(patient)).rejects.toMatchObject({ fault: 'refused' });
  });

  it.each(['no mode', 'missing'] as const)('accepts an older release, whose /info is: %s', async (info) => {
    dify.info = info;

    await expect(client.checkApp(patient)).resolves.toBeUndefined();
  });

  it('does not take a wrong address for an older release', async () => {
    const astray = new DifyClient(`${dify.baseUrl}/api`, dify.apiKey);

    await expect(astray.checkApp(patient)).rejects.toMatchObject({ fault: 'refused' });
  });

  it('names the reason when nothing listens', async () => {
    const gone = await startDifyStandIn();
    await gone.close();

    await expect(new DifyClient(gone.baseUrl, gone.apiKey).checkApp(patient)).rejects.toMatchObject({
      fault: 'transient',
      message: expect.stringContaining('ECONNREFUSED'),
    });
  });
});
