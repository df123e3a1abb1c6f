import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { reservePort } from '../ports.js';
import { DIFY_ERRORS, type DifyErrorBody } from './errors.js';
import { answer } from './replies.js';
import { type AppMode, type Reply, Run, sendJson } from './run.js';

export interface RecordedRequest {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: any;
  /** Given to a chat request that was accepted. */
  ids?: Run['ids'];
  /** Resolves when the exchange is over: true if it ended before the reply did. */
  abandoned: Promise<boolean>;
}

const CHAT_PATH = '/v1/chat-messages';
const STOP_PATH = /^\/v1\/chat-messages\/[^/]+\/stop$/;

/** A Dify app on loopback. Unless scripted, it answers each chat request with a valid report. */
export class DifyStandIn {
  readonly apiKey = `app-${randomBytes(12).toString('hex')}`;
  readonly requests: RecordedRequest[] = [];
  baseUrl = '';
  mode: AppMode = 'chat';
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

  get stopRequests(): RecordedRequest[] {
    return this.requests.filter(({ path }) => STOP_PATH.test(path));
  }

  /** Scripts the next chat requests, one reply each. */
  next(...replies: Reply[]): void {
    this.script.push(...replies);
  }

  /** Sets the reply to every chat request that `next` has not scripted. */
  always(reply: Reply): void {
    this.fallback = reply;
  }

  reset(): void {
    this.requests.length = 0;
    this.mode = 'chat';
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
    } else if (path === CHAT_PATH) {
      const run = new Run(response, this.mode, body.query, body.response_mode === 'streaming');
      request.ids = run.ids;
      (this.script.shift() ?? this.fallback)(run);
    } else if (STOP_PATH.test(path)) {
      sendJson(response, 200, { result: 'success' });
    } else {
      sendJson(response, 200, {
        name: 'Stand-in',
        description: '',
        tags: [],
        mode: this.mode,
        author_name: '',
      });
    }
  }

  private refusalOf({ method, path, headers, body }: RecordedRequest): DifyErrorBody | undefined {
    const isInfo = method === 'GET' && path === '/v1/info';
    const isPost = method === 'POST' && (path === CHAT_PATH || STOP_PATH.test(path));
    if (!isInfo && !isPost) return DIFY_ERRORS.notFound;
    if (headers.authorization !== `Bearer ${this.apiKey}`) return DIFY_ERRORS.unauthorized;
    if (isInfo) return undefined;
    if (this.mode === 'workflow' || this.mode === 'completion') return DIFY_ERRORS.notChatApp;
    if (!body?.user) return DIFY_ERRORS.invalidParam;
    return path === CHAT_PATH ? this.chatRefusalOf(body) : undefined;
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
