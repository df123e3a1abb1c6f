import { Logger } from '@nestjs/common';
import pg from 'pg';
import { Heartbeat, PartUnavailable } from '#libs/outages';

type Connected = (error: Error | null, client?: pg.Client) => void;

/**
 * Keeps a pool from waiting on a database that has stopped answering: its connections are cut, and no new one is
 * tried until the watch's own gets through. No statement has a time limit.
 */
export class DatabaseWatch {
  private readonly logger = new Logger('Database');
  private readonly clients = new Set<pg.Client>();
  private readonly heartbeat = new Heartbeat(
    () => this.probe(),
    (reason) => this.cutAll(reason),
  );
  /** Outside the pool, where it would wait behind the very work that it is to judge. */
  private own: pg.Client | undefined;
  private silence: Error | undefined;

  private constructor(private readonly url: string) {}

  /** Connects now: later, that would queue behind password hashing in Node's threads, and look like silence. */
  static async start(url: string): Promise<DatabaseWatch> {
    const watch = new DatabaseWatch(url);
    // If it fails, so does the pool, and with the better message.
    await watch.probe().catch(() => undefined);
    return watch;
  }

  /** The class from which the pool is to make its connections. */
  clientClass(): typeof pg.Client {
    const open = (client: pg.Client, connect: () => Promise<unknown>): Promise<pg.Client> =>
      this.open(client, connect);

    return class extends pg.Client {
      override connect(): Promise<pg.Client>;
      override connect(callback: unknown): void;
      override connect(callback?: Connected): Promise<pg.Client> {
        const opening = open(this, () => super.connect());
        if (callback) opening.then((client) => callback(null, client), callback);
        return opening;
      }
    };
  }

  stop(): void {
    this.heartbeat.stop();
    void this.own?.end();
  }

  private async open(client: pg.Client, connect: () => Promise<unknown>): Promise<pg.Client> {
    if (this.silence) throw new PartUnavailable('database', this.silence);
    this.track(client);
    await connect().catch((error: unknown) => {
      throw new PartUnavailable('database', error);
    });
    return client;
  }

  private track(client: pg.Client): void {
    this.clients.add(client);
    client.once('end', () => this.clients.delete(client));
    // Whoever is using the connection gets the error from their query.
    client.on('error', () => undefined);
  }

  private async probe(): Promise<void> {
    const known = this.own;
    const client = known ?? new pg.Client({ connectionString: this.url, application_name: 'task-reporter' });
    try {
      if (!known) {
        this.track((this.own = client));
        await client.connect();
      }
      await client.query('SELECT 1');
    } catch (error) {
      if (this.own === client) this.own = undefined;
      client.connection.stream.destroy();
      throw error;
    }
    if (this.silence) this.logger.log('The database answers again');
    this.silence = undefined;
  }

  private cutAll(reason: Error): void {
    if (!this.silence) this.logger.error('The database does not answer', { reason: reason.message });
    this.silence = reason;
    for (const client of this.clients) client.connection.stream.destroy();
  }
}
