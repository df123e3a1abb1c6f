import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { AuthModule } from '#libs/auth';
import { MessagesModule } from '#libs/messages';
import { MetricsModule } from '#libs/metrics';
import { RedisClients } from '#libs/redis';
import { Audience } from './audience.js';
import { Connections } from './connections.js';
import { Presence } from './presence.js';
import { AccessRecheck } from './reconcile/access-recheck.js';
import { MissedEvents } from './reconcile/missed-events.js';
import { Reconciler } from './reconcile/reconciler.js';
import { Peers } from './redis/peers.js';
import { ActionRelay } from './relays/action-relay.js';
import { MessageRelay } from './relays/message-relay.js';
import { ReportRelay } from './relays/report-relay.js';
import { RoomRelay } from './relays/room-relay.js';
import { UnreadRelay } from './relays/unread-relay.js';
import { RoomsGateway } from './rooms.gateway.js';
import { SocketMetrics } from './socket-metrics.js';
import { Sockets } from './sockets.js';

/** The gateway, and the relays that turn what features publish into socket events. */
@Module({
  imports: [AccessModule, AuthModule, MessagesModule, MetricsModule],
  providers: [
    RoomsGateway,
    Sockets,
    { provide: Audience, useExisting: Sockets },
    { provide: Peers, inject: [RedisClients], useFactory: (clients: RedisClients) => Peers.connect(clients) },
    Connections,
    Presence,
    Reconciler,
    AccessRecheck,
    MissedEvents,
    SocketMetrics,
    ActionRelay,
    MessageRelay,
    ReportRelay,
    RoomRelay,
    UnreadRelay,
  ],
})
export class RealtimeModule {}
