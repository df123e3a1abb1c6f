import { untilAborted, withinTime } from '#libs/concurrency';
import type { Config } from '#libs/config';
import { reasonOf } from '#libs/outages';
import { checkDatabase } from './checks/database.js';
import { checkDify } from './checks/dify.js';
import { checkDirectory } from './checks/directory.js';
import { checkPostgresQueue, checkRedisQueue } from './checks/queue.js';
import { checkSettings } from './checks/settings.js';
import { checkStore } from './checks/store.js';
import { failure, type Finding, type Findings, skipped } from './finding.js';
import { withoutSecrets } from './secrets.js';

export interface Diagnosis {
  part: string;
  findings: Finding[];
}

/** For each finding. Above the limits of the clients themselves, whose errors say more than a silence does. */
const PATIENCE_MS = 15_000;

/** Checks every part at once, and gives the results in a fixed order. No part's fault hides another's. */
export async function* examine(
  readSettings: () => Config,
  reachDatabase: (config: Config) => Promise<string>,
  signal: AbortSignal,
): AsyncGenerator<Diagnosis> {
  let config: Config;
  try {
    config = readSettings();
  } catch (error) {
    const fix = 'Correct them in the environment or in .env, as docs/configuration.md describes.';
    yield {
      part: 'Settings',
      findings: [failure(reasonOf(error), fix), skipped('Nothing else can be checked')],
    };
    return;
  }
  yield { part: 'Settings', findings: [...checkSettings(config)] };

  // Not given up on Ctrl-C: an embedded server can be stopped only once it is up.
  const database = await reachDatabase(config).then(
    (url) => ({ url, fault: undefined }),
    (error: unknown) => ({ url: undefined, fault: reasonOf(error) }),
  );
  const diagnose = async (part: string, check: Findings, fix: string): Promise<Diagnosis> => ({
    part,
    findings: await collect(check, (error) => failure(withoutSecrets(reasonOf(error), config), fix)),
  });

  const diagnoses = [
    diagnose(
      'Database',
      checkDatabase(config, database, signal),
      'Check that PostgreSQL is running, and the host, port, account, password and database in DATABASE_URL.',
    ),
    config.redisUrl
      ? diagnose(
          'Queue',
          checkRedisQueue(config.redisUrl),
          'Check that Redis is running and takes writes, and the host, port and password in REDIS_URL.',
        )
      : diagnose(
          'Queue',
          checkPostgresQueue(database.url, signal),
          'The queue is in the database. Mend that first.',
        ),
    diagnose(
      'Store',
      checkStore(config),
      config.s3
        ? 'Check S3_ENDPOINT and S3_BUCKET, and that the keys may put, get and delete. A first start makes the bucket.'
        : 'Check DATA_DIR, and that this account may write there. A first start makes the folder.',
    ),
    diagnose(
      'Directory',
      checkDirectory(config),
      'See docs/sign-in.md. Local accounts can sign in meanwhile.',
    ),
    diagnose('Dify', checkDify(config, signal), 'Check DIFY_BASE_URL and DIFY_API_KEY; see docs/dify.md.'),
  ];
  for (const diagnosis of diagnoses) yield await untilAborted(signal, diagnosis);
}

async function collect(check: Findings, explain: (error: unknown) => Finding): Promise<Finding[]> {
  const findings: Finding[] = [];
  try {
    for (;;) {
      const next = await withinTime(PATIENCE_MS, check.next());
      if (next.done) return findings;
      findings.push(next.value);
    }
  } catch (error) {
    return [...findings, explain(error)];
  }
}
