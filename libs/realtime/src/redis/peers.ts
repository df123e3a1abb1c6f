import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { createAdapter } from '@socket.io/redis-adapter';
import type { Redis } from 'ioredis';
import type { ServerOptions } from 'socket.io';
import type { RedisClients } from '#libs/redis';
import { type Notice, Publisher, type Roster } from './publisher.js';

interface PeerEvents {
  /** Events or orders may have been lost on their way to this process. */
  gap: [];
  roster: [peerId: string, roster: Roster];
}

/** The other processes of the installation. Without Redis there are none, and this stays silent. */
export class Peers extends EventEmitter<PeerEvents> {
  private readonly id = randomUUID();

  private constructor(private readonly link?: { publisher: Publisher; subscriber: Redis }) {
    super();
  }

  static async connect(clients: RedisClients): Promise<Peers> {
    const publisher = await Publisher.connect(clients);
    const subscriber = await clients.connect('socket subscription');
    if (!publisher || !subscriber) return new Peers();

    const peers = new Peers({ publisher, subscriber });
    subscriber.on('message', (channel, text) => {
      if (channel === publisher.noticeChannel) peers.hear(JSON.parse(text) as Notice);
    });
    subscriber.on('ready', () => {
      // The answer follows those to the renewed subscriptions, so nothing is missed after it.
      subscriber.ping().then(
        () => peers.emit('gap'),
        () => undefined,
      );
    });
    await subscriber.subscribe(publisher.noticeChannel);
    return peers;
  }

  /** What makes socket.io's events and orders reach the sockets of the others. */
  fanOut(): Partial<ServerOptions> {
    if (!this.link) return {};
    const { publisher, subscriber } = this.link;
    return { adapter: createAdapter(publisher, subscriber, { key: publisher.prefix }) };
  }

  share(roster: () => Roster): void {
    this.link?.publisher.notify({ kind: 'roster', from: this.id, roster: roster() });
  }

  private hear(notice: Notice): void {
    if (notice.kind === 'gap') this.emit('gap');
    else if (notice.from !== this.id) this.emit('roster', notice.from, notice.roster);
  }
}
