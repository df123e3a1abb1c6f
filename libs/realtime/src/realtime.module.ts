import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { AuthModule } from '#libs/auth';
import { MessagesModule } from '#libs/messages';
import { Audience } from './audience.js';
import { Connections } from './connections.js';
import { Presence } from './presence.js';
import { MessageRelay } from './relays/message-relay.js';
import { ReportRelay } from './relays/report-relay.js';
import { RoomRelay } from './relays/room-relay.js';
import { RoomsGateway } from './rooms.gateway.js';
import { Sockets } from './sockets.js';

/** The gateway, and the relays that turn what features publish into socket events. */
@Module({
  imports: [AccessModule, AuthModule, MessagesModule],
  providers: [
    RoomsGateway,
    Sockets,
    { provide: Audience, useExisting: Sockets },
    Connections,
    Presence,
    MessageRelay,
    ReportRelay,
    RoomRelay,
  ],
})
export class RealtimeModule {}
