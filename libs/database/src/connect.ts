import type pg from 'pg';
import type { DataSource } from 'typeorm';
import { StartupError } from '#libs/config';
import { PartUnavailable, reasonOf } from '#libs/outages';
import { createDataSource } from './data-source.js';
import type { DatabaseWatch } from './database-watch.js';
import { migrate } from './migrate.js';

/** A process that freezes or loses its power inside a transaction would keep a room locked for all the others. */
const END_ABANDONED_TRANSACTIONS = "SET idle_in_transaction_session_timeout = '30s'";

/** A search's estimated cost can set off compilation, which takes longer than the search. */
const NO_COMPILING = 'SET jit = off';

/** With the driver's ten seconds, the first message after any lull would wait for a new connection. */
const IDLE_CONNECTION_MS = 60_000;

/** With no time limit on anything but connecting. */
export async function connectAndMigrate(url: string): Promise<DataSource> {
  const dataSource = await connect(createDataSource(url));
  try {
    await assertHoldsChinese(dataSource);
    await migrate(dataSource);
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
  return dataSource;
}

/** The pool of a process that serves people, who must not be left waiting. */
export function connectWatched(url: string, watch: DatabaseWatch): Promise<DataSource> {
  const extra = {
    idleTimeoutMillis: IDLE_CONNECTION_MS,
    Client: watch.clientClass(),
    onConnect: (client: pg.Client) => client.query(`${END_ABANDONED_TRANSACTIONS}; ${NO_COMPILING}`),
  };
  return connect(createDataSource(url).setOptions({ extra }));
}

export function connect(dataSource: DataSource): Promise<DataSource> {
  return dataSource.initialize().catch((error: unknown) => {
    const reason = reasonOf(error instanceof PartUnavailable ? error.cause : error);
    throw new StartupError(`Cannot connect to PostgreSQL; check DATABASE_URL. ${reason}`);
  });
}

export async function assertHoldsChinese(dataSource: DataSource): Promise<void> {
  const [{ server_encoding }] = await dataSource.query<[{ server_encoding: string }]>('SHOW server_encoding');
  if (server_encoding !== 'UTF8') {
    throw new StartupError(
      `The database of DATABASE_URL is in ${server_encoding}. Create one with ENCODING 'UTF8'.`,
    );
  }
}
