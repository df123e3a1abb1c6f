import { isDeepStrictEqual } from 'node:util';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Coalescer } from '#libs/concurrency';
import { Peers } from './redis/peers.js';
import type { Roster } from './redis/publisher.js';
import { Sockets } from './sockets.js';

/** When a whole shift reconnects at once, each room is told once. */
const SETTLE_MS = 50;
const BEAT_MS = 2000;
/** A process that has said nothing for this many beats was killed or is cut off, and its people are gone. */
const SILENT_BEATS = 4;

/**
 * Who is in a room is whoever has a socket in it; nothing is stored. Each process keeps telling the others whom it
 * has, and tells its own sockets the sum. It never waits for an answer, so a dead process holds nobody up.
 */
@Injectable()
export class Presence implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly elsewhere = new Map<string, { roster: Roster; silentBeats: number }>();
  private readonly announcements = new Coalescer(SETTLE_MS, (roomId) => this.announce(roomId));
  private readonly shares = new Coalescer(SETTLE_MS, () => this.peers.share(() => this.roster()));
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly sockets: Sockets,
    private readonly peers: Peers,
  ) {}

  onApplicationBootstrap(): void {
    this.sockets.onLeave((roomId) => this.changed(roomId));
    this.peers.on('roster', (peerId, roster) => {
      // A process that has just started should not have to wait for a beat.
      if (!this.elsewhere.has(peerId)) this.shares.request();
      this.compare(this.elsewhere.get(peerId)?.roster ?? {}, roster);
      this.elsewhere.set(peerId, { roster, silentBeats: 0 });
    });
    this.timer = setInterval(() => this.beat(), BEAT_MS);
    this.beat();
  }

  /** For a change among this process's own sockets. */
  changed(roomId: string): void {
    this.announcements.request(roomId);
    this.shares.request();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.announcements.stop();
    this.shares.stop();
    this.peers.share(() => ({}));
  }

  private beat(): void {
    this.shares.request();
    for (const [peerId, peer] of this.elsewhere) {
      if (++peer.silentBeats < SILENT_BEATS) continue;
      this.elsewhere.delete(peerId);
      this.compare(peer.roster, {});
    }
  }

  private compare(before: Roster, after: Roster): void {
    for (const roomId of Object.keys({ ...before, ...after })) {
      if (!isDeepStrictEqual(before[roomId], after[roomId])) this.announcements.request(roomId);
    }
  }

  private roster(): Roster {
    return Object.fromEntries(this.sockets.roomIds().map((id) => [id, this.sockets.peopleIn(id)]));
  }

  private announce(roomId: string): void {
    const others = [...this.elsewhere.values()].flatMap(({ roster }) => roster[roomId] ?? []);
    const people = new Map([...this.sockets.peopleIn(roomId), ...others].map((one) => [one.user_id, one]));
    this.sockets.tellPresence(roomId, [...people.values()]);
  }
}
