import type pg from 'pg';
import { type DataSource, MigrationExecutor, type QueryRunner } from 'typeorm';
import { untilAborted } from '#libs/concurrency';
import { connect, createDataSource } from '#libs/database';

/** Whatever the server's or the account's defaults are. A server ignores those that it is too old for. */
const SESSION_SETTINGS = {
  // Values are written and read alike on every server.
  DateStyle: 'ISO',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  extra_float_digits: '3',
  // An error, where rows would otherwise be left out in silence.
  row_security: 'off',
  statement_timeout: '0',
  lock_timeout: '0',
  transaction_timeout: '0',
  idle_session_timeout: '0',
  idle_in_transaction_session_timeout: '0',
};

/** One connection for a command's long work. Unlike the application's, it migrates nothing by itself. */
export class MaintenanceConnection {
  readonly migrator: MigrationExecutor;

  private constructor(
    readonly runner: QueryRunner,
    /** The same connection, for COPY. */
    readonly client: pg.Client,
    /** For short work that takes its own connection. */
    readonly dataSource: DataSource,
  ) {
    this.migrator = new MigrationExecutor(dataSource, runner);
  }

  /** The signal cuts the connection, which fails a waiting query and rolls back an open transaction. */
  static async during<Result>(
    url: string,
    signal: AbortSignal,
    work: (connection: MaintenanceConnection) => Promise<Result>,
  ): Promise<Result> {
    const dataSource = createDataSource(url).setOptions({
      extra: { application_name: 'task-reporter command', keepAlive: true },
    });
    await untilAborted(signal, connect(dataSource));
    const runner = dataSource.createQueryRunner();
    const client = (await runner.connect()) as pg.Client;
    const cut = (): void => void client.connection.stream.destroy();
    signal.addEventListener('abort', cut);
    try {
      signal.throwIfAborted();
      await client.query(
        `SELECT set_config(name, value, false)
         FROM json_each_text($1) JOIN pg_settings ON name = key`,
        [SESSION_SETTINGS],
      );
      return await work(new MaintenanceConnection(runner, client, dataSource));
    } finally {
      signal.removeEventListener('abort', cut);
      // Not by asking for a rollback: a COPY that was given up half-way would never let the answer through.
      await client.end();
      await dataSource.destroy();
    }
  }

  async rows<Row extends pg.QueryResultRow>(sql: string, values?: unknown[]): Promise<Row[]> {
    return (await this.client.query<Row>(sql, values)).rows;
  }

  /** For a query that always gives one row. */
  async row<Row extends pg.QueryResultRow>(sql: string, values?: unknown[]): Promise<Row> {
    const [row] = await this.rows<Row>(sql, values);
    if (!row) throw new Error(`No row from: ${sql}`);
    return row;
  }
}
