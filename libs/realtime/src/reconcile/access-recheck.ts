import { Injectable } from '@nestjs/common';
import { Any, DataSource } from 'typeorm';
import { abilitiesOf, RoomPolicy } from '#libs/access';
import { ApiError } from '#libs/contracts';
import { MemberEntity, type RoomEntity, SessionEntity } from '#libs/database';
import { channel, roomIdsAmong } from '../channels.js';
import { Connections } from '../connections.js';
import type { ClientSocket } from '../sockets.js';
import { MissedEvents } from './missed-events.js';

/**
 * Takes away what was revoked without this process hearing of it: from the command line, or while Redis was away.
 * Two queries find the doubtful among all sockets; each of those is then judged as a request of theirs would be.
 */
@Injectable()
export class AccessRecheck {
  constructor(
    private readonly dataSource: DataSource,
    private readonly connections: Connections,
    private readonly policy: RoomPolicy,
    private readonly missed: MissedEvents,
  ) {}

  async ofSessions(sockets: ClientSocket[]): Promise<void> {
    const sessions = await this.dataSource.manager.find(SessionEntity, {
      where: { sessionId: Any(sockets.map(({ data }) => data.caller.sessionId)) },
      relations: { user: true },
    });
    const isAdminNow = new Map(sessions.map(({ sessionId, user }) => [sessionId, user.isAdmin]));
    for (const socket of sockets) {
      const { sessionId, isAdmin } = socket.data.caller;
      if (isAdminNow.get(sessionId) !== isAdmin) await isAllowed(this.connections.refresh(socket));
    }
  }

  async ofRooms(sockets: ClientSocket[], rooms: Map<string, RoomEntity>): Promise<void> {
    const rows = await this.dataSource.manager.findBy(MemberEntity, { roomId: Any([...rooms.keys()]) });
    const members = new Map(rows.map((member) => [`${member.roomId} ${member.userId}`, member]));
    for (const socket of sockets) {
      const actor = socket.data.caller;
      for (const roomId of roomIdsAmong(socket.rooms)) {
        const room = rooms.get(roomId);
        const member = members.get(`${roomId} ${actor.userId}`) ?? null;
        if (room && abilitiesOf({ actor, room, member }).includes('read')) continue;
        if (await isAllowed(this.policy.authorize(actor, roomId, 'read'))) continue;
        await socket.leave(channel.room(roomId));
        this.missed.suspect(socket);
      }
    }
  }
}

async function isAllowed(check: Promise<unknown>): Promise<boolean> {
  try {
    await check;
    return true;
  } catch (error) {
    if (error instanceof ApiError) return false;
    throw error;
  }
}
