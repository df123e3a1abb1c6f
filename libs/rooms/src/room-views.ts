import { Injectable } from '@nestjs/common';
import { DataSource, In, type SelectQueryBuilder } from 'typeorm';
import { type Actor, RoomPolicy, roomScope } from '#libs/access';
import type { Page, Room, RoomQuery } from '#libs/contracts';
import { MemberEntity, RoomEntity } from '#libs/database';
import { decodeCursor, pageFrom, timeAndIdKey } from '#libs/http';
import { ReadMarks } from '#libs/messages';
import { factsMayHold, patternOf } from '#libs/search';
import { presentRoom } from './presenters.js';

const HAS_LOT = 'EXISTS (SELECT FROM unnest(room.lots) lot WHERE upper(lot) = upper(:lot))';

const HAS_TEXT = `concat_ws(
  chr(10), room.title, room.incident_no, room.location, room.equipment, room.description,
  array_to_string(room.lots, chr(10))
) ~* :pattern`;

/** Rooms as one person sees them: with their role, abilities and unread counts. */
@Injectable()
export class RoomViews {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly readMarks: ReadMarks,
  ) {}

  async get(actor: Actor, roomId: string): Promise<Room> {
    const access = await this.policy.authorize(actor, roomId, 'discover');
    const [mine] = await this.readMarks.count([roomId], actor.userId);
    return presentRoom(access, mine?.unread);
  }

  /** By its id, or by its incident number, which is what people tell a chatbot. */
  async named(actor: Actor, idOrNumber: string): Promise<Room> {
    const incidentNo = idOrNumber.normalize('NFKC').toUpperCase();
    const numbered = await this.dataSource.manager.findOneBy(RoomEntity, { incidentNo });
    return this.get(actor, numbered?.roomId ?? idOrNumber);
  }

  async list(actor: Actor, input: RoomQuery): Promise<Page<Room>> {
    const rooms = await this.matching(actor, input)
      .orderBy({ 'room.lastActivityAt': 'DESC', 'room.roomId': 'DESC' })
      .limit(input.limit + 1)
      .getMany();

    const roomIds = rooms.map(({ roomId }) => roomId);
    const [memberships, counts] = await Promise.all([
      this.dataSource.manager.findBy(MemberEntity, { roomId: In(roomIds), userId: actor.userId }),
      this.readMarks.count(roomIds, actor.userId),
    ]);
    return pageFrom(rooms, input.limit, {
      keyOf: (room) => [room.lastActivityAt, room.roomId],
      present(room) {
        const inRoom = ({ roomId }: { roomId: string }): boolean => roomId === room.roomId;
        return presentRoom(
          { actor, room, member: memberships.find(inRoom) ?? null },
          counts.find(inRoom)?.unread,
        );
      },
    });
  }

  private matching(actor: Actor, input: RoomQuery): SelectQueryBuilder<RoomEntity> {
    const { status, severity, incident_type, lot, q } = input;
    const query = this.dataSource.manager.createQueryBuilder(RoomEntity, 'room');
    const scope = roomScope(actor, input);
    query.andWhere(scope.listed, scope.parameters);
    if (status) query.andWhere('room.status = :status', { status });
    if (severity) query.andWhere('room.severity = :severity', { severity });
    if (incident_type) query.andWhere('room.incidentType = :incident_type', { incident_type });
    if (lot) query.andWhere(HAS_LOT, { lot });
    if (q) query.andWhere(HAS_TEXT, { pattern: patternOf(q) });
    if (lot || q) {
      const { condition, parameters } = factsMayHold(`${lot ?? ''} ${q ?? ''}`);
      query.andWhere(condition, parameters);
    }

    const [time, id] = decodeCursor(input.cursor, timeAndIdKey) ?? [];
    if (time) query.andWhere('(room.last_activity_at, room.room_id) < (:time, :id)', { time, id });
    return query;
  }
}
