import { scrape } from '#test/support/metrics.js';
import type { TestServer } from '#test/support/server.js';

/** Of the server's event loop, since this was last asked. */
export async function longestDelayMs(server: TestServer) {
  return (await scrape(server)).nodejs_eventloop_lag_max_seconds! * 1000;
}
