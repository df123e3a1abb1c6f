import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Coalescer } from '#libs/concurrency';
import { unavailablePart } from '#libs/outages';
import { Peers } from '../redis/peers.js';
import { Sockets } from '../sockets.js';
import { AccessRecheck } from './access-recheck.js';
import { MissedEvents } from './missed-events.js';

const EVERY_MS = 5000;
/** When Redis returns, every process owns up to a gap at about the same moment. */
const SETTLE_MS = 250;

/** Events are delivered at most once. Now and then, and after a gap, the sockets are held against the database. */
@Injectable()
export class Reconciler implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly rounds = new Coalescer(SETTLE_MS, () => this.round());
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly dataSource: DataSource,
    private readonly sockets: Sockets,
    private readonly peers: Peers,
    private readonly access: AccessRecheck,
    private readonly missed: MissedEvents,
  ) {}

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => this.rounds.request(), EVERY_MS);
    this.peers.on('gap', () => {
      for (const socket of this.sockets.all()) this.missed.suspect(socket);
      this.rounds.request();
    });
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.rounds.stop();
  }

  private async round(): Promise<void> {
    const sockets = this.sockets.all();
    if (sockets.length === 0) return;
    try {
      await this.access.ofSessions(sockets);
      await this.access.ofRooms(sockets);
      this.missed.compare(sockets, await this.revisions());
      this.missed.tellSuspects(sockets);
    } catch (error) {
      // While the database is away nothing changes, and nobody could catch up.
      if (!unavailablePart(error)) throw error;
    }
  }

  private async revisions(): Promise<Map<string, number>> {
    const rooms = await this.dataSource.query<{ room_id: string; revision: number }[]>(
      'SELECT room_id, revision FROM rooms WHERE room_id = ANY ($1)',
      [this.sockets.roomIds()],
    );
    return new Map(rooms.map(({ room_id, revision }) => [room_id, revision]));
  }
}
