import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { StartupError } from '#libs/config';
import { ADVISORY_LOCKS } from '../advisory-locks.js';
import type { Cluster } from './cluster.js';
import { portOfRunningServer } from './running-server.js';

/** Recovery after a crash can take a while. */
const START_LIMIT_MS = 120_000;
/** The port may be taken after it was chosen, and a killed server's helpers take a moment to let go of the folder. */
const ATTEMPTS = 8;
const PAUSE_MS = 500;
const INVALID_PASSWORD = '28P01';

/** One run of the server, and the connection whose lock tells a second instance that the folder is taken. */
export class ClaimedServer {
  /** Settles when the server goes away, asked to or not. */
  readonly gone: Promise<void>;

  private constructor(
    readonly port: number,
    private readonly cluster: Cluster,
    private readonly claim: pg.Client,
    private readonly child: ChildProcess | undefined,
  ) {
    this.gone = new Promise((resolve) => claim.once('end', resolve));
  }

  /** A server that already runs, having outlived a killed instance, is taken over as it is. */
  static async open(cluster: Cluster, choosePort: () => Promise<number>): Promise<ClaimedServer> {
    const deadline = Date.now() + START_LIMIT_MS;
    for (let attempt = 0; attempt < ATTEMPTS && Date.now() < deadline; attempt++) {
      const runningOn = portOfRunningServer(cluster.folder);
      const port = runningOn ?? (await choosePort());
      const child = runningOn ? undefined : cluster.serve(port);
      const claim = await connectWhenReady(cluster, port, child, deadline);
      if (claim) return new ClaimedServer(port, cluster, claim, child).lock();
      child?.kill('SIGINT');
      await sleep(PAUSE_MS);
    }
    throw cluster.failure('did not start');
  }

  async stop(): Promise<void> {
    await this.claim.end();
    await this.cluster.stopServer();
    if (this.child && !hasExited(this.child)) await once(this.child, 'exit');
  }

  private async lock(): Promise<this> {
    const { rows } = await this.claim.query<{ ours: boolean }>('SELECT pg_try_advisory_lock($1) AS ours', [
      ADVISORY_LOCKS.embeddedServer,
    ]);
    if (rows[0]?.ours) return this;
    await this.claim.end();
    throw new StartupError(
      `Another Task Reporter is using ${this.cluster.dataDir}. Stop it, or set another DATA_DIR.`,
    );
  }
}

async function connectWhenReady(
  cluster: Cluster,
  port: number,
  child: ChildProcess | undefined,
  deadline: number,
): Promise<pg.Client | undefined> {
  const connectionString = cluster.url(port);
  while (Date.now() < deadline && (child ? !hasExited(child) : portOfRunningServer(cluster.folder))) {
    const client = new pg.Client({ connectionString, ssl: false, connectionTimeoutMillis: 5000 });
    // A lost connection also ends the client, which is what `gone` waits for.
    client.on('error', () => undefined);
    try {
      await client.connect();
      return client;
    } catch (error) {
      if (error instanceof pg.DatabaseError && error.code === INVALID_PASSWORD) break;
      await sleep(50);
    }
  }
  return undefined;
}

function hasExited(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}
