import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

// Below the range from which systems hand out "any free port", so that no server is given one of these by chance.
const FIRST = 12_000;
const COUNT = 10_000;

/**
 * A port that stays this process's even while nothing listens on it: for a server that is started later or restarted,
 * or that must be absent. Listening on its twin, `COUNT` higher, is what keeps other test processes off it.
 */
export async function reservePort(): Promise<number> {
  for (;;) {
    const port = FIRST + randomInt(COUNT);
    const claim = await listenOn(port + COUNT);
    const probe = claim && (await listenOn(port));
    if (probe) {
      await once(probe.close(), 'close');
      return port;
    }
    claim?.close();
  }
}

function listenOn(port: number) {
  const server = createServer().listen(port, '127.0.0.1').unref();
  return once(server, 'listening').then(
    () => server,
    () => undefined,
  );
}
