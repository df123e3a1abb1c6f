import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { RoomPolicy } from '#libs/access';
import { ApiError } from '#libs/contracts';
import { channel, roomIdsAmong } from '../channels.js';
import { Connections } from '../connections.js';
import type { ClientSocket } from '../sockets.js';
import { MissedEvents } from './missed-events.js';

const CHANGED_SESSIONS = `
  SELECT position::int FROM unnest($1::text[], $2::boolean[]) WITH ORDINALITY held (session_id, is_admin, position)
  WHERE NOT EXISTS (
    SELECT FROM sessions JOIN users USING (user_id) WHERE session_id = held.session_id AND is_admin = held.is_admin
  )`;

const NOT_MEMBERS = `
  SELECT position::int FROM unnest($1::uuid[], $2::text[]) WITH ORDINALITY held (room_id, user_id, position)
  WHERE NOT EXISTS (SELECT FROM room_members WHERE room_id = held.room_id AND user_id = held.user_id)`;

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
    const changed = await this.pick(sockets, CHANGED_SESSIONS, [
      sockets.map(({ data }) => data.caller.sessionId),
      sockets.map(({ data }) => data.caller.isAdmin),
    ]);
    for (const socket of changed) await isAllowed(this.connections.refresh(socket));
  }

  async ofRooms(sockets: ClientSocket[]): Promise<void> {
    const places = sockets
      .filter(({ data }) => !data.caller.isAdmin)
      .flatMap((socket) => roomIdsAmong(socket.rooms).map((roomId) => ({ socket, roomId })));
    const doubtful = await this.pick(places, NOT_MEMBERS, [
      places.map(({ roomId }) => roomId),
      places.map(({ socket }) => socket.data.caller.userId),
    ]);
    for (const { socket, roomId } of doubtful) {
      if (await isAllowed(this.policy.authorize(socket.data.caller, roomId, 'read'))) continue;
      await socket.leave(channel.room(roomId));
      this.missed.suspect(socket);
    }
  }

  /** The database does the comparing and answers with positions: reading thousands of rows would stall the chat. */
  private async pick<Item>(items: Item[], query: string, columns: unknown[][]): Promise<Item[]> {
    const rows = await this.dataSource.query<{ position: number }[]>(query, columns);
    return rows.flatMap(({ position }) => items[position - 1] ?? []);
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
