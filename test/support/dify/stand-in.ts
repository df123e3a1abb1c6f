import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { DifyConfig } from '#libs/config';
import { reservePort } from '../ports.js';
import { DIFY_ERRORS, type DifyErrorBody } from './errors.js';
import { answer } from './replies.js';
import { type AppMode, type Reply, Run, sendJson } from './run.js';

export interface RecordedRequest {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: any;
  /** The prompt of a request that was accepted, whether to chat or to run. */
  query?: string;
  /** Given to a request that was accepted. */
  ids?: Run['ids'];
  /** Resolves when the exchange is over: true if it ended before the reply did. */
  abandoned: Promise<boolean>;
}

/** One of a workflow's inputs. */
export interface Input {
  type: string;
  variable: string;
  required: boolean;
  default?: string;
  max_length?: number | null;
}

const CHAT_PATH = '/v1/chat-messages';
const RUN_PATH = '/v1/workflows/run';
const STOP_PATH = /^\/v1\/(chat-messages|workflows\/tasks)\/[^/]+\/stop$/;

const QUERY_INPUT: Input = { type: 'paragraph', variable: 'query', required: true, max_length: null };

/** A Dify app on loopback. Unless scripted, it answers each prompt as `answerFor` does. */
export class DifyStandIn {
  readonly apiKey = `app-${randomBytes(12).toString('hex')}`;
  readonly requests: RecordedRequest[] = [];
  baseUrl = '';
  mode: AppMode = 'chat';
  /** As older releases: `/info` names no mode, or does not exist. */
  info: 'whole' | 'no mode' | 'missing' = 'whole';
  /** A workflow's. The first is the one that it passes to its model. */
  inputs = [QUERY_INPUT];
  outputName = 'text';
  /** Replaces the reply to every route, as when Dify is down or the key has been revoked. */
  outage: DifyErrorBody | 'silence' | 'hang-up' | undefined;

  private script: Reply[] = [];
  private fallback = answer();
  private readonly server = createServer((request, response) => {
    this.handle(request, response).catch(() => response.destroy());
  });

  get chatRequests(): RecordedRequest[] {
    return this.requests.filter(({ path }) => path === CHAT_PATH);
  }

  get runRequests(): RecordedRequest[] {
    return this.requests.filter(({ path }) => path === RUN_PATH);
  }

  /** Every prompt that reached the model. */
  get queries(): string[] {
    return this.requests.flatMap(({ query }) => query ?? []);
  }

  get stopRequests(): RecordedRequest[] {
    return this.requests.filter(({ path }) => STOP_PATH.test(path));
  }

  /** For a writer that is patient with answers and quick to retry. */
  config(changes: Partial<DifyConfig> = {}): DifyConfig {
    const { baseUrl, apiKey } = this;
    const calls = { timeoutMs: 60_000, retryDelayMs: 1, digestConcurrency: 3 };
    return { baseUrl, apiKey, responseMode: 'blocking', ...calls, ...changes };
  }

  /** Scripts the next prompts, one reply each. */
  next(...replies: Reply[]): void {
    this.script.push(...replies);
  }

  /** Sets the reply to every prompt that `next` has not scripted. */
  always(reply: Reply): void {
    this.fallback = reply;
  }

  reset(): void {
    this.requests.length = 0;
    this.mode = 'chat';
    this.info = 'whole';
    this.inputs = [QUERY_INPUT];
    this.outputName = 'text';
    this.outage = undefined;
    this.script = [];
    this.fallback = answer();
  }

  async listen(): Promise<void> {
    const port = await reservePort();
    await once(this.server.listen(port, '127.0.0.1'), 'listening');
    this.baseUrl = `http://127.0.0.1:${port}/v1`;
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  private async handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = '', url: path = '', headers } = incoming;
    const abandoned = once(response, 'close').then(() => !response.writableEnded);
    const sent = await text(incoming);
    const body = headers['content-type'] === 'application/json' ? JSON.parse(sent) : undefined;
    const request: RecordedRequest = { method, path, headers, body, abandoned };
    this.requests.push(request);
    if (this.outage === 'hang-up') response.destroy();
    if (typeof this.outage === 'string') return;

    const refusal = this.outage ?? this.refusalOf(request);
    if (refusal) {
      sendJson(response, refusal.status, refusal);
    } else if (path === CHAT_PATH || path === RUN_PATH) {
      const query = path === CHAT_PATH ? body.query : (body.inputs[this.inputs[0]!.variable] ?? '');
      const run = new Run(response, this.mode, query, body.response_mode === 'streaming', this.outputName);
      Object.assign(request, { query, ids: run.ids });
      (this.script.shift() ?? this.fallback)(run);
    } else if (STOP_PATH.test(path)) {
      sendJson(response, 200, { result: 'success' });
    } else if (path === '/v1/parameters') {
      const inputs = this.mode === 'workflow' ? this.inputs : [];
      const form = inputs.map((input) => ({ [input.type]: { label: input.variable, ...input } }));
      sendJson(response, 200, { user_input_form: form });
    } else {
      const later = this.info === 'whole' && { mode: this.mode, author_name: '' };
      sendJson(response, 200, { name: 'Stand-in', description: '', tags: [], ...later });
    }
  }

  private refusalOf({ method, path, headers, body }: RecordedRequest): DifyErrorBody | undefined {
    const isGet =
      method === 'GET' && (path === '/v1/parameters' || (path === '/v1/info' && this.info !== 'missing'));
    const isPost = method === 'POST' && (path === CHAT_PATH || path === RUN_PATH || STOP_PATH.test(path));
    if (!isGet && !isPost) return DIFY_ERRORS.notFound;
    if (headers.authorization !== `Bearer ${this.apiKey}`) return DIFY_ERRORS.unauthorized;
    if (isGet) return undefined;
    if (path.startsWith(CHAT_PATH)) {
      if (this.mode === 'workflow' || this.mode === 'completion') return DIFY_ERRORS.notChatApp;
    } else if (this.mode !== 'workflow') return DIFY_ERRORS.notWorkflowApp;
    if (!body?.user) return DIFY_ERRORS.invalidParam;
    if (path === RUN_PATH) return this.runRefusalOf(body.inputs);
    return path === CHAT_PATH ? this.chatRefusalOf(body) : undefined;
  }

  private runRefusalOf(given: Record<string, string> | undefined): DifyErrorBody | undefined {
    if (!given || this.inputs.some(({ variable, required }) => required && !given[variable])) {
      return DIFY_ERRORS.invalidParam;
    }
    const tooLong = this.inputs.some(
      ({ variable, max_length }) => max_length && [...(given[variable] ?? '')].length > max_length,
    );
    return tooLong ? DIFY_ERRORS.inputTooLong : undefined;
  }

  private chatRefusalOf(body: Record<string, unknown>): DifyErrorBody | undefined {
    if (!body.query || !body.inputs) return DIFY_ERRORS.invalidParam;
    // No conversation is remembered, so any that is named is unknown.
    if (body.conversation_id) return DIFY_ERRORS.notFound;
    if (body.response_mode === 'streaming') return undefined;
    if (this.mode === 'agent-chat') return DIFY_ERRORS.agentChatBlocking;
    return this.mode === 'agent' ? DIFY_ERRORS.agentBlocking : undefined;
  }
}

export async function startDifyStandIn(): Promise<DifyStandIn> {
  const standIn = new DifyStandIn();
  await standIn.listen();
  return standIn;
}
