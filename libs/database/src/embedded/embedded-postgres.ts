import { once } from 'node:events';
import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { Logger } from '@nestjs/common';
import { StartupError } from '#libs/config';
import { ClaimedServer } from './claimed-server.js';
import { Cluster, clusterFolder } from './cluster.js';
import { portOfRunningServer } from './running-server.js';

/** A PostgreSQL server of our own, on a free loopback port, with its data in `DATA_DIR`. */
export class EmbeddedPostgres {
  private readonly logger = new Logger('Database');
  private revival: Promise<void> | undefined;
  private stopping = false;
  readonly url: string;

  private constructor(
    private readonly cluster: Cluster,
    private server: ClaimedServer | undefined,
    private readonly port: number,
  ) {
    this.url = cluster.url(port);
  }

  static async start(dataDir: string, choosePort = freePort): Promise<EmbeddedPostgres> {
    ensureWritable(dataDir);
    const cluster = new Cluster(dataDir);
    await cluster.prepare();
    const server = await ClaimedServer.open(cluster, choosePort);
    return new EmbeddedPostgres(cluster, server, server.port);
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

  /** Starts the server again, at the same address, whenever it dies. Rejects once that fails. */
  async keepRunning(): Promise<void> {
    for (;;) {
      await this.server?.gone;
      if (this.stopping) return;
      await (this.revival = this.revive());
    }
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await this.revival?.catch(() => undefined);
    await this.server?.stop();
  }

  private async revive(): Promise<void> {
    this.logger.error('The embedded PostgreSQL has stopped, and is being started again');
    // If another instance gets the folder first, its server is not ours to stop.
    this.server = undefined;
    this.server = await ClaimedServer.open(this.cluster, () => Promise.resolve(this.port));
    if (this.server.port !== this.port) throw this.cluster.failure('was started by someone else');
    this.logger.log('The embedded PostgreSQL is back');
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
