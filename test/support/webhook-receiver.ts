import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { eventually } from './eventually.js';

export interface Call {
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  body: any;
}

/** Another system, on loopback. */
export class WebhookReceiver {
  readonly calls: Call[] = [];
  url = '';
  answer: (response: ServerResponse, call: Call) => unknown = (response) => response.writeHead(204).end();

  private readonly server = createServer(async (request, response) => {
    const bytes = await buffer(request);
    const call = { headers: request.headers, bytes, body: JSON.parse(bytes.toString()) };
    this.calls.push(call);
    this.answer(response, call);
  });

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/hook`;
    return this;
  }

  get types() {
    return this.calls.map(({ body }) => body.type);
  }

  async received(count: number) {
    await eventually(`${count} webhook calls`, () => this.calls.length >= count);
    return this.calls;
  }

  async close() {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }
}

/** By WebCrypto, over the bytes that arrived: it shares no code with the product's signing. */
export async function isSignedWith(secret: string, { headers, bytes }: Omit<Call, 'body'>) {
  const raw = Buffer.from(secret.replace(/^whsec_/, ''), 'base64');
  const key = await crypto.subtle.importKey('raw', raw, { name: 'HMAC', hash: 'SHA-256' }, false, ['verify']);
  const [version, signature = ''] = String(headers['webhook-signature']).split(',');
  const signed = Buffer.concat([
    Buffer.from(`${headers['webhook-id']}.${headers['webhook-timestamp']}.`),
    bytes,
  ]);
  return version === 'v1' && crypto.subtle.verify('HMAC', key, Buffer.from(signature, 'base64'), signed);
}
