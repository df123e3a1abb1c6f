import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { StartupError } from '#libs/config';

/** Node's five minutes would cut off a long video from a phone on the plant's Wi-Fi. */
export const REQUEST_LIMIT_MS = 3_600_000;
/** Longer than a reverse proxy keeps an idle connection, so that it never reuses one as we close it. */
const KEEP_ALIVE_MS = 65_000;
/** When a whole site reconnects at once, Node's 511 overflow. The system may allow fewer. */
const BACKLOG = 8192;
const DRAIN_LIMIT_MS = 10_000;

/** Resolves with the address to open. `setting` is where the port came from. */
export async function listen(
  app: NestExpressApplication,
  { host, port }: { host: string; port: number },
  setting = 'PORT',
): Promise<string> {
  const server = Object.assign(app.getHttpServer(), {
    requestTimeout: REQUEST_LIMIT_MS,
    keepAliveTimeout: KEEP_ALIVE_MS,
  });
  try {
    await once(server.listen({ port, host, backlog: BACKLOG }), 'listening');
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new StartupError(
      taken
        ? `Port ${port} is in use. Stop what is using it, or set another ${setting}.`
        : `Cannot listen on ${host}, port ${port}; check HOST and ${setting}. ${String(error)}`,
    );
  }
  const shown = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return `http://${shown.includes(':') ? `[${shown}]` : shown}:${(server.address() as AddressInfo).port}`;
}

/** Lets running requests finish, for a while. */
export async function stopServing(app: NestExpressApplication): Promise<void> {
  const server = app.getHttpServer();
  const idleSweep = setInterval(() => server.closeIdleConnections(), 100);
  const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_LIMIT_MS);
  try {
    await app.close();
  } finally {
    clearInterval(idleSweep);
    clearTimeout(cutOff);
  }
}
