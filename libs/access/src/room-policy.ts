import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { recordOnce } from '#libs/audit';
import { ApiError } from '#libs/contracts';
import { isUuid, PreparedQuery, RoomEntity } from '#libs/database';
import {
  assertCan,
  isAdministratorsVisit,
  type Membership,
  type RoomAccess,
  type RoomNeed,
} from './abilities.js';
import type { Actor } from './caller.js';

/** A room, and the memberships that were asked about, as of one moment. */
export interface RoomStanding {
  manager: EntityManager;
  room: RoomEntity;
  members: Membership[];
}

/** The one answer to "may this person do that in this room", for HTTP, sockets and downloads alike. */
@Injectable()
export class RoomPolicy {
  private readonly roomWithMembers: PreparedQuery<RoomEntity & { members: Membership[] }>;

  constructor(private readonly dataSource: DataSource) {
    const { columns } = dataSource.getMetadata(RoomEntity);
    this.roomWithMembers = new PreparedQuery(
      'room with members',
      `SELECT ${columns.map((column) => `${column.databaseName} AS "${column.propertyName}"`).join(', ')},
         array_to_json(ARRAY(
           SELECT json_build_object('userId', user_id, 'role', role) FROM room_members
           WHERE room_id = $1 AND user_id = ANY ($2)
         )) AS members
       FROM rooms WHERE room_id = $1`,
    );
  }

  async authorize(actor: Actor, roomId: string, need: RoomNeed): Promise<RoomAccess> {
    return this.admit(await this.lookUp(this.dataSource.manager, roomId, [actor]), actor, need);
  }

  async lookUp(manager: EntityManager, roomId: string, actors: Actor[]): Promise<RoomStanding> {
    const userIds = actors.map(({ userId }) => userId);
    const [row] = isUuid(roomId) ? await this.roomWithMembers.run(manager, [roomId, userIds]) : [];
    if (!row) throw new ApiError('room_not_found');
    const { members, ...room } = row;
    return { manager, room, members };
  }

  /** The actor must be one of those who were looked up. */
  async admit({ manager, room, members }: RoomStanding, actor: Actor, need: RoomNeed): Promise<RoomAccess> {
    const access = { actor, room, member: members.find(({ userId }) => userId === actor.userId) ?? null };
    assertCan(access, need);
    if (isAdministratorsVisit(access, need)) {
      const { roomId } = room;
      await recordOnce(manager, { action: 'room_entered', actorId: actor.userId, roomId, details: {} });
    }
    return access;
  }
}
