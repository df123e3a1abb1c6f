import { fork } from 'node:child_process';
import { once } from 'node:events';
import { query } from '#test/support/databases.js';
import { startPostgres } from '#test/support/services.js';

/** High enough to refuse nothing. 0 would also skip the counting. */
export const NO_REFUSALS = { RATE_LIMIT_PER_MINUTE: '100000000' };

/** On a PostgreSQL that is set up as the product's embedded one. */
export async function startBareServer() {
  const postgres = await startPostgres();
  const child = fork(new URL('bare-server.js', import.meta.url), { env: postgres.settings, execArgv: [] });
  const [url] = await once(child, 'message');
  return {
    url: url as string,
    databaseUrl: postgres.settings.DATABASE_URL,
    async close() {
      child.kill();
      await once(child, 'exit');
      await postgres.close();
    },
  };
}

/** Every acknowledged message is in the database, which waited for the disk. */
export async function expectStored({ databaseUrl }: { databaseUrl: string }, acknowledged: number) {
  const rows = await query(
    databaseUrl,
    `SELECT count(*)::int AS stored, current_setting('fsync') AS fsync,
       current_setting('synchronous_commit') AS synchronous_commit FROM messages`,
  );
  expect(rows).toEqual([{ stored: acknowledged, fsync: 'on', synchronous_commit: 'on' }]);
}
