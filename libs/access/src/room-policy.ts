import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { recordOnce } from '#libs/audit';
import { Batcher } from '#libs/concurrency';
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

interface Question {
  room_id: string;
  user_ids: string[];
}

/** The one answer to "may this person do that in this room", for HTTP, sockets and downloads alike. */
@Injectable()
export class RoomPolicy {
  private readonly roomsWithMembers: PreparedQuery<RoomEntity & { members: Membership[] | null }>;
  /** No answer is kept. Those who ask together, outside a transaction, share a query. */
  private readonly lookUps = new Batcher((questions: Question[]) =>
    this.answer(this.dataSource.manager, questions),
  );

  constructor(private readonly dataSource: DataSource) {
    const { columns } = dataSource.getMetadata(RoomEntity);
    this.roomsWithMembers = new PreparedQuery(
      'rooms with members',
      `SELECT ${columns.map((column) => `room.${column.databaseName} AS "${column.propertyName}"`).join(', ')}, members
       FROM ROWS FROM (json_to_recordset($1) AS (room_id uuid, user_ids text[])) WITH ORDINALITY asked
       LEFT JOIN LATERAL (
         SELECT *, array_to_json(ARRAY(
           SELECT json_build_object('userId', user_id, 'role', role) FROM room_members
           WHERE room_id = asked.room_id AND user_id = ANY (user_ids)
         )) AS members
         -- The LIMIT keeps the plan to one probe of the index for each, however the table grows after it was made.
         FROM rooms WHERE room_id = asked.room_id LIMIT 1
       ) room ON TRUE ORDER BY ordinality`,
    );
  }

  async authorize(actor: Actor, roomId: string, need: RoomNeed): Promise<RoomAccess> {
    return this.admit(await this.lookUp(this.dataSource.manager, roomId, [actor]), actor, need);
  }

  async lookUp(manager: EntityManager, roomId: string, actors: Actor[]): Promise<RoomStanding> {
    if (!isUuid(roomId)) throw new ApiError('room_not_found');
    const question = { room_id: roomId, user_ids: actors.map(({ userId }) => userId) };
    const [standing] = manager.queryRunner
      ? await this.answer(manager, [question])
      : [await this.lookUps.add(question)];
    if (!standing) throw new ApiError('room_not_found');
    return standing;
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

  private async answer(manager: EntityManager, questions: Question[]): Promise<(RoomStanding | null)[]> {
    const rows = await this.roomsWithMembers.run(manager, [JSON.stringify(questions)]);
    return rows.map(({ members, ...room }) => members && { manager, room, members });
  }
}
