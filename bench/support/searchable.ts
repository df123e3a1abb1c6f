import { eventually } from '#test/support/eventually.js';
import type { TestServer } from '#test/support/server.js';

/** The index follows the messages. A search makes it catch up at once, so that no later figure pays for it. */
export function untilSearchable(server: TestServer) {
  return eventually('the search index to catch up', async () => {
    await server.admin.ok('GET', '/api/search?all=true&q=unsaid');
    return (await server.sql('SELECT FROM search_backlog LIMIT 1')).length === 0;
  });
}
