import type { Command } from './command.js';
import { eventually } from './eventually.js';
import { disagreement } from './open-api/disagreement.js';
import { TestSocket } from './socket.js';

export interface Answer {
  status: number;
  headers: Headers;
  bytes: Buffer;
  /** Parsed when it is JSON, and otherwise the text. */
  body: any;
}

/** One person, or nobody, calling the HTTP API. An answer that disagrees with the OpenAPI document is thrown. */
export class Client {
  constructor(
    private readonly server: { url: string; command?: Command },
    readonly userId = '',
    readonly token?: string,
  ) {}

  /** The same session, at another process. */
  at(server: { url: string; command?: Command }) {
    return new Client(server, this.userId, this.token);
  }

  async request(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Answer> {
    const raw = body === undefined || body instanceof FormData || Buffer.isBuffer(body);
    const response = await fetch(this.server.url + path, {
      method,
      body: raw ? (body as any) : JSON.stringify(body),
      headers: {
        ...(this.token && { Authorization: `Bearer ${this.token}` }),
        ...(!raw && { 'Content-Type': 'application/json' }),
        ...headers,
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = bytes.length > 0 && response.headers.get('Content-Type')?.startsWith('application/json');
    const answer = {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(bytes.toString()) : bytes.toString(),
    };
    const fault = disagreement(method, path, answer);
    if (fault) throw new Error(fault);
    return answer;
  }

  get(path: string, headers?: Record<string, string>) {
    return this.request('GET', path, undefined, headers);
  }

  post(path: string, body?: unknown, headers?: Record<string, string>) {
    return this.request('POST', path, body, headers);
  }

  patch(path: string, body: unknown) {
    return this.request('PATCH', path, body);
  }

  delete(path: string) {
    return this.request('DELETE', path);
  }

  /** The body of a request that must succeed. */
  async ok(method: string, path: string, body?: unknown) {
    const answer = await this.request(method, path, body);
    if (answer.status < 300) return answer.body;
    const logged = this.server.command?.logs.filter(
      (line) => line.request_id === answer.headers.get('X-Request-Id'),
    );
    throw new Error(
      `${method} ${path} answered ${answer.status}: ${answer.bytes}\n${JSON.stringify(logged)}`,
    );
  }

  /** Every item of a list, page by page. */
  async all(path: string): Promise<any[]> {
    let page = await this.ok('GET', path);
    const items = [...page.items];
    while (page.next_cursor) {
      page = await this.ok('GET', `${path}${path.includes('?') ? '&' : '?'}cursor=${page.next_cursor}`);
      items.push(...page.items);
    }
    return items;
  }

  /** A room, with `path` beside its fields. Members are editors unless paired with a role. */
  async openRoom(fields: object = {}, members: (Client | [Client, string])[] = []) {
    const room = await this.ok('POST', '/api/rooms', { title: '三號線停機', ...fields });
    const path = `/api/rooms/${room.room_id}`;
    for (const member of members) {
      const [{ userId }, role] = Array.isArray(member) ? member : [member, 'editor'];
      await this.ok('POST', `${path}/members`, { user_id: userId, role });
    }
    return { ...room, path };
  }

  say(room: { path: string }, content: string, fields: object = {}) {
    return this.ok('POST', `${room.path}/messages`, { content, ...fields });
  }

  upload(
    room: { path: string },
    filename: string,
    content: Buffer | string,
    fields: Record<string, string> = {},
  ) {
    const form = new FormData();
    form.append('file', new Blob([content as any]), filename);
    for (const [name, value] of Object.entries(fields)) form.append(name, value);
    return this.post(`${room.path}/files`, form);
  }

  /** Asks for a report and waits for it to end, well or badly. */
  async report(room: { path: string }, body?: object) {
    const { report_id } = await this.ok('POST', `${room.path}/reports/generate`, body);
    return this.ended(room, report_id);
  }

  /** The report once it has ended, with `path` beside its fields. */
  ended(room: { path: string }, reportId: string): Promise<any> {
    const path = `${room.path}/reports/${reportId}`;
    return eventually('the report to end', async () => {
      const report = await this.ok('GET', path);
      return ['completed', 'failed'].includes(report.status) && { ...report, path };
    });
  }

  /** A program that holds a new key of this person's. */
  async key(scope: 'read' | 'write') {
    const { key, key_id } = await this.ok('POST', '/api/api-keys', { name: scope, scope });
    return Object.assign(new Client(this.server, this.userId, key), {
      revokedBy: (person: Client): Promise<unknown> => person.ok('DELETE', `/api/api-keys/${key_id}`),
    });
  }

  /** A socket that has joined these rooms. It closes with the server. */
  async connect(...rooms: { room_id: string }[]) {
    const socket = await TestSocket.connect(this.server.url, { auth: { token: this.token } });
    for (const { room_id } of rooms) {
      const answer = await socket.ask('join_room', { room_id });
      if (!answer.ok) throw new Error(`Could not join: ${answer.code}`);
    }
    return socket;
  }
}

export type KeyClient = Awaited<ReturnType<Client['key']>>;
