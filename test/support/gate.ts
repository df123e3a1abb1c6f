import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';
import { reservePort } from './ports.js';

/** Stands before an HTTP server on loopback, and leaves the requests that `holds` picks unanswered. */
export async function startGate(port: number) {
  const server = createServer((incoming, response) => {
    if (gate.holds(incoming)) {
      gate.held.push(incoming.url!);
      return;
    }
    const { method, url: path, headers } = incoming;
    const onward = request({ host: '127.0.0.1', port, method, path, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(onward.on('error', () => response.destroy()));
  });
  const ownPort = await reservePort();
  await once(server.listen(ownPort, '127.0.0.1'), 'listening');
  const gate = {
    url: `http://127.0.0.1:${ownPort}`,
    holds: (() => false) as (request: IncomingMessage) => boolean,
    held: [] as string[],
    close() {
      server.close().closeAllConnections();
    },
  };
  return gate;
}
