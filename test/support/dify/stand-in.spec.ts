import { reportContentSchema } from '#libs/contracts';
import { answerFor, DIFY_ERRORS, type DifyStandIn, replies, startDifyStandIn } from './index.js';
import {
  blockingReply,
  ERROR_CODES,
  errorReply,
  infoReply,
  runReply,
  runStreamEvent,
  stopReply,
  streamEvent,
} from './protocol.js';

let dify: DifyStandIn;
beforeAll(async () => {
  dify = await startDifyStandIn();
});
beforeEach(() => dify.reset());
afterAll(() => dify.close());

function call(path: string, body?: object, apiKey = dify.apiKey) {
  return fetch(dify.baseUrl + path, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${apiKey}`, ...(body && { 'content-type': 'application/json' }) },
    body: body && JSON.stringify(body),
  });
}

const query = '#3 14:30 陳工程師: "溫度異常"\n#4 14:35 林技師（置頂）: "已更換風扇"';
const chat = (fields: object = {}) => call('/chat-messages', { inputs: {}, query, user: 'room', ...fields });
const run = (fields: object = {}) => call('/workflows/run', { inputs: { query }, user: 'room', ...fields });

/** Checks every frame on the way, and names a run of like events once. */
async function streamedEvents() {
  const [ask, schema] = dify.mode === 'workflow' ? [run, runStreamEvent] : [chat, streamEvent];
  const response = await ask({ response_mode: 'streaming' });
  expect(response.status).toBe(200);
  expect(response.headers.get('content-type')).toContain('text/event-stream');
  const frames = (await response.text()).split('\n\n');
  expect(frames.pop()).toBe('');
  return frames
    .filter((frame) => frame !== 'event: ping')
    .map((frame) => schema.parse(JSON.parse(/^data: (.*)$/.exec(frame)![1]!)).event)
    .filter((name, index, names) => name !== names[index - 1]);
}

describe('the stand-in Dify', () => {
  it("blocks by default, and answers with a report of the query's own lines", async () => {
    const reply = blockingReply.parse(await (await chat()).json());

    expect(reportContentSchema.parse(JSON.parse(reply.answer)).timeline.events).toEqual([
      { time: '14:30', description: '陳工程師：溫度異常', sources: [3] },
      { time: '14:35', description: '林技師：已更換風扇', sources: [4] },
    ]);
  });

  const started = ['workflow_started', 'node_started'];
  it.each([
    ['chat', replies.answer(), ['message', 'message_end']],
    ['chat', replies.answer('x', { replacedBy: 'y' }), ['message', 'message_replace', 'message_end']],
    ['chat', replies.errorInStream(DIFY_ERRORS.providerOutage), ['message', 'error']],
    ['agent-chat', replies.answer(), ['agent_thought', 'agent_message', 'message_end']],
    ['agent', replies.answer(), ['agent_thought', 'agent_message', 'message', 'message_end']],
    [
      'advanced-chat',
      replies.answer(),
      [...started, 'message', 'node_finished', 'message_end', 'workflow_finished'],
    ],
    [
      'advanced-chat',
      replies.errorInStream(DIFY_ERRORS.nodeOutage),
      [...started, 'message', 'workflow_finished', 'error'],
    ],
    ['advanced-chat', replies.pauseForPerson(), [...started, 'human_input_required', 'workflow_paused']],
    ['workflow', replies.answer(), [...started, 'text_chunk', 'node_finished', 'workflow_finished']],
    ['workflow', replies.failedRun(DIFY_ERRORS.nodeOutage), [...started, 'workflow_finished']],
  ] as const)('streams the events of a %s app (%#)', async (mode, reply, events) => {
    dify.mode = mode;
    dify.next(reply);

    expect(await streamedEvents()).toEqual(events);
  });

  it.each(Object.entries(DIFY_ERRORS))(
    "sends %s with one of Dify's codes for its status",
    async (_name, error) => {
      dify.next(replies.error(error));
      const response = await chat();
      const body = errorReply.parse(await response.json());

      expect(body.status).toBe(response.status);
      expect(ERROR_CODES[response.status]).toContain(body.code);
    },
  );

  it.each(['inputs', 'query', 'user'])('refuses a request without %s', async (field) => {
    expect(await (await chat({ [field]: undefined })).json()).toMatchObject({
      status: 400,
      code: 'invalid_param',
    });
  });

  it.each([
    ['agent-chat', 'invalid_param'],
    ['agent', 'bad_request'],
    ['workflow', 'not_chat_app'],
  ] as const)('refuses a blocking request to a %s app', async (mode, code) => {
    dify.mode = mode;

    expect(await (await chat()).json()).toMatchObject({ status: 400, code });
  });

  it('runs a workflow, and no other app, on the inputs that its form allows', async () => {
    expect(await (await run()).json()).toMatchObject({ code: 'not_workflow_app' });
    dify.mode = 'workflow';
    expect(runReply.parse(await (await run()).json()).data.outputs).toEqual({ text: answerFor(query) });
    expect(await (await run({ inputs: { other: query } })).json()).toMatchObject({ code: 'invalid_param' });
    dify.inputs = [{ type: 'paragraph', variable: 'query', required: true, max_length: 10 }];
    expect(await (await run()).json()).toMatchObject({ code: 'invalid_param' });
  });

  it('describes the app to its own key alone', async () => {
    expect(infoReply.parse(await (await call('/info')).json()).mode).toBe('chat');
    expect((await call('/info', undefined, 'app-other')).status).toBe(401);
  });

  it('stops a task for a named user', async () => {
    const stopped = await call('/chat-messages/task-1/stop', { user: 'room' });

    expect(stopReply.safeParse(await stopped.json()).success).toBe(true);
    expect((await call('/chat-messages/task-1/stop', {})).status).toBe(400);
  });
});
