import type { Config } from '#libs/config';
import { readSchemaState, type SchemaState } from '#libs/database';
import { MaintenanceConnection } from '#libs/maintenance';
import { failure, type Finding, type Findings, ok, warning } from '../finding.js';
import { addressOf } from '../secrets.js';

const OLDEST_VERSION = 15;

interface Server {
  version: string;
  encoding: string;
  read_only: boolean;
  durable: boolean;
  may_create: boolean;
}

export async function* checkDatabase(
  { databaseUrl, dataDir }: Config,
  { url, fault }: { url: string | undefined; fault: string | undefined },
  signal: AbortSignal,
): Findings {
  if (url === undefined) {
    yield failure(fault ?? '', 'Run this as the account, and with the settings, of task-reporter start.');
    return;
  }
  const { server, schema } = await MaintenanceConnection.during(url, signal, async (connection) => ({
    server: await connection.row<Server>(
      `SELECT split_part(current_setting('server_version'), ' ', 1) AS version,
         current_setting('server_encoding') AS encoding,
         current_setting('transaction_read_only')::boolean AS read_only,
         current_setting('fsync')::boolean AND current_setting('synchronous_commit') <> 'off' AS durable,
         coalesce(has_schema_privilege(current_schema(), 'CREATE'), false) AS may_create`,
    ),
    schema: await readSchemaState(connection.migrator),
  }));
  yield ok(
    `PostgreSQL ${server.version}, ${databaseUrl ? `at ${addressOf(url)}` : `embedded in ${dataDir}`}`,
  );
  yield* judgeServer(server);
  yield judgeSchema(schema);
}

function* judgeServer({ version, encoding, read_only, durable, may_create }: Server): Generator<Finding> {
  if (parseInt(version) < OLDEST_VERSION) {
    yield warning('This version is untested', `Upgrade to PostgreSQL ${OLDEST_VERSION} or later.`);
  }
  if (encoding !== 'UTF8') {
    yield failure(`The database is in ${encoding}`, "Create one with ENCODING 'UTF8' TEMPLATE template0.");
  }
  if (read_only) yield failure('The database is read-only', 'Point DATABASE_URL at the primary server.');
  if (!may_create) {
    yield failure('The account may not create tables', 'Make it the owner: ALTER DATABASE … OWNER TO ….');
  }
  if (!durable) {
    yield warning(
      'A power cut can lose messages that were acknowledged',
      'Turn on fsync and synchronous_commit in PostgreSQL.',
    );
  }
}

function judgeSchema({ applied, pending, unknown }: SchemaState): Finding {
  if (unknown.length > 0) {
    return failure(
      `A newer release has migrated this database: ${unknown.join(', ')}`,
      'Run that release, or restore a backup from before the upgrade into a new database.',
    );
  }
  if (applied.length === 0) {
    return warning('The database has no tables yet', 'If it is the right one, the first start makes them.');
  }
  if (pending.length > 0) {
    return warning(
      `Migrations are pending: ${pending.join(', ')}`,
      'Take a backup, then run task-reporter migrate, or start.',
    );
  }
  return ok('The tables are up to date');
}
