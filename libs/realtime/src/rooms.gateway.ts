import { UseInterceptors } from '@nestjs/common';
import {
  ConnectedSocket,
  MessageBody,
  type OnGatewayConnection,
  type OnGatewayInit,
  SubscribeMessage,
  WebSocketGateway,
} from '@nestjs/websockets';
import { type Actor, CurrentCaller, RoomPolicy, RoomTransactions } from '#libs/access';
import { RateLimits } from '#libs/auth';
import {
  type JoinedRoom,
  type Message,
  type RoomTarget,
  roomTargetSchema,
  type ServerEvent,
  type SocketMessage,
  socketMessageSchema,
} from '#libs/contracts';
import { MessageSender } from '#libs/messages';
import { AcknowledgeInterceptor } from './acknowledge.interceptor.js';
import { channel } from './channels.js';
import { Connections } from './connections.js';
import { Presence } from './presence.js';
import { MissedEvents } from './reconcile/missed-events.js';
import { type ClientSocket, Sockets, type SocketServer } from './sockets.js';

@WebSocketGateway({ serveClient: false })
@UseInterceptors(AcknowledgeInterceptor)
export class RoomsGateway implements OnGatewayInit, OnGatewayConnection {
  constructor(
    private readonly sockets: Sockets,
    private readonly connections: Connections,
    private readonly presence: Presence,
    private readonly missed: MissedEvents,
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
    private readonly messages: MessageSender,
    private readonly limits: RateLimits,
  ) {}

  afterInit(server: SocketServer): void {
    this.sockets.server = server;
    server.use((socket, next) => void this.connections.admit(socket).then(next));
  }

  handleConnection(socket: ClientSocket): void {
    // The client reconnects after a closed transport, and is then told why if it is refused.
    this.connections.welcome(socket).catch(() => socket.conn.close());
  }

  @SubscribeMessage('join_room')
  join(
    @CurrentCaller() actor: Actor,
    @ConnectedSocket() socket: ClientSocket,
    @MessageBody({ schema: roomTargetSchema }) { room_id }: RoomTarget,
  ): Promise<JoinedRoom> {
    // Under the room's lock, no removal can slip between the check and the join,
    // and every change after the returned revision is heard.
    return this.transactions.run(actor, room_id, 'read', async ({ room }) => {
      await socket.join(channel.room(room.roomId));
      this.presence.changed(room.roomId);
      this.missed.joined(socket, room.roomId, room.revision);
      return { room_id: room.roomId, last_seq: room.lastSeq, revision: room.revision };
    });
  }

  @SubscribeMessage('leave_room')
  async leave(
    @ConnectedSocket() socket: ClientSocket,
    @MessageBody({ schema: roomTargetSchema }) { room_id }: RoomTarget,
  ): Promise<void> {
    await socket.leave(channel.room(room_id));
  }

  @SubscribeMessage('send_message')
  async send(
    @CurrentCaller() actor: Actor,
    @MessageBody({ schema: socketMessageSchema }) input: SocketMessage,
  ): Promise<{ message: Message }> {
    await this.limits.countWrite(actor);
    return { message: await this.messages.send(actor, input.room_id, input) };
  }

  @SubscribeMessage('typing')
  async typing(
    @CurrentCaller() actor: Actor,
    @ConnectedSocket() socket: ClientSocket,
    @MessageBody({ schema: roomTargetSchema }) { room_id }: RoomTarget,
  ): Promise<void> {
    const { room } = await this.policy.authorize(actor, room_id, 'write');
    const event: ServerEvent<'typing'> = {
      type: 'typing',
      room_id: room.roomId,
      user_id: actor.userId,
      display_name: actor.displayName,
    };
    socket.to(channel.room(room.roomId)).except(channel.user(actor.userId)).emit(event.type, event);
  }
}
