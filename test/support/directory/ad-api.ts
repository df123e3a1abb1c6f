import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Certificates } from './certificates.js';

export type AdApiStandIn = Awaited<ReturnType<typeof startAdApi>>;

/** Stands in for the company's AD API. An account's password is `pw <name>`. */
export async function startAdApi(certificates?: Certificates) {
  const api = {
    url: '',
    /** `userInfo` by account name. */
    people: new Map<string, { email: string; [field: string]: unknown }>(),
    requests: [] as { path: string; username: string; password: string }[],
    /** While set, it answers instead. */
    answer: undefined as ((response: ServerResponse) => unknown) | undefined,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const isWellFormed = request.method === 'POST' && request.headers['content-type'] === 'application/json';
    if (!isWellFormed) return response.writeHead(415).end();
    const { username, password } = (await json(request)) as { username: string; password: string };
    api.requests.push({ path: request.url!, username, password });
    if (api.answer) return api.answer(response);

    const [name, userInfo] =
      [...api.people].find(([name, { email }]) =>
        [name, `plant\\${name}`, `${name}@plant.example`, email.toLowerCase()].includes(username),
      ) ?? [];
    const isRight = userInfo && password === `pw ${name}`;
    return response
      .writeHead(isRight ? 200 : 401, { 'Content-Type': 'application/json' })
      .end(JSON.stringify(isRight ? { success: true, data: { userInfo } } : { success: false }));
  }

  const server = certificates
    ? createSecureServer(
        { cert: readFileSync(certificates.server), key: readFileSync(certificates.serverKey) },
        handle,
      )
    : createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  api.url = `${certificates ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}/api/auth/login`;
  return api;
}
