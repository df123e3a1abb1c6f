import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { StartupError } from '#libs/config';
import { ADVISORY_LOCKS } from '../advisory-locks.js';
import { Cluster, clusterFolder } from './cluster.js';
import { portOfRunningServer } from './running-server.js';

/** Recovery after a crash can take a while. */
const START_LIMIT_MS = 120_000;
const INVALID_PASSWORD = '28P01';

/** A PostgreSQL server of our own, on a free loopback port, with its data in `DATA_DIR`. */
export class EmbeddedPostgres {
  /** Settles when the server goes away, asked to or not. */
  readonly gone: Promise<void>;

  private constructor(
    readonly url: string,
    private readonly cluster: Cluster,
    /** Holds the lock that tells a second instance that the folder is taken. */
    private readonly claim: pg.Client,
    private readonly child: ChildProcess | undefined,
  ) {
    this.gone = new Promise((resolve) => claim.once('end', resolve));
  }

  static async start(dataDir: string, wantedPort?: number): Promise<EmbeddedPostgres> {
    ensureWritable(dataDir);
    const cluster = new Cluster(dataDir);
    await cluster.prepare();

    // A server that outlived a killed instance is taken over as it is.
    const runningOn = portOfRunningServer(cluster.folder);
    const port = runningOn ?? wantedPort ?? (await freePort());
    const url = cluster.url(port);
    const child = runningOn ? undefined : cluster.serve(port);
    const claim = await connectWhenReady(url, cluster, child).catch((error: unknown) => {
      child?.kill('SIGINT');
      throw error;
    });

    const { rows } = await claim.query<{ ours: boolean }>('SELECT pg_try_advisory_lock($1) AS ours', [
      ADVISORY_LOCKS.embeddedServer,
    ]);
    if (!rows[0]?.ours) {
      await claim.end();
      throw new StartupError(`Another Task Reporter is using ${dataDir}. Stop it, or set another DATA_DIR.`);
    }
    return new EmbeddedPostgres(url, cluster, claim, child);
  }

  static existsIn(dataDir: string): boolean {
    return existsSync(clusterFolder(dataDir));
  }

  /** For a command that works beside a running instance, and so must neither claim nor stop its server. */
  static urlIfRunning(dataDir: string): string | undefined {
    const cluster = new Cluster(dataDir);
    const port = portOfRunningServer(cluster.folder);
    return port ? cluster.url(port) : undefined;
  }

  async stop(): Promise<void> {
    await this.claim.end();
    await this.cluster.stopServer();
    if (this.child && !hasExited(this.child)) await once(this.child, 'exit');
  }
}

function ensureWritable(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.W_OK | constants.X_OK);
  } catch (error) {
    throw new StartupError(`Cannot write to DATA_DIR. ${String(error)}`);
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function connectWhenReady(url: string, cluster: Cluster, child?: ChildProcess): Promise<pg.Client> {
  const deadline = Date.now() + START_LIMIT_MS;
  while (Date.now() < deadline && (child ? !hasExited(child) : portOfRunningServer(cluster.folder))) {
    const client = new pg.Client({ connectionString: url, ssl: false, connectionTimeoutMillis: 5000 });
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
  throw cluster.failure('did not start');
}

function hasExited(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}
