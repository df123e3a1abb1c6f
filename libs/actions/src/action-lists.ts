import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { type Actor, RoomPolicy } from '#libs/access';
import { Config } from '#libs/config';
import {
  type Action,
  dueDateSchema,
  type MyAction,
  type MyActionsQuery,
  type Page,
  type PageQuery,
  seqSchema,
  UNFINISHED_STATUSES,
} from '#libs/contracts';
import { type ActionEntity, RoomEntity } from '#libs/database';
import { decodeCursor, pageFrom, timeKey } from '#libs/http';
import { actionsIn, actionsOwnedBy } from './action-queries.js';
import { presentAction } from './present-action.js';

const NEVER_DUE = '2999-12-31';

interface Ordering {
  filter: string;
  /** What comes first; the room and the number settle ties. */
  expression: string;
  direction: 'ASC' | 'DESC';
  valueOf: (action: ActionEntity) => string | Date;
  valueSchema: z.ZodType<string>;
}

/** The earliest due date first, which puts the overdue ones on top. */
const UNFINISHED: Ordering = {
  filter: 'action.status IN (:...unfinished)',
  expression: `coalesce(action.due_date, '${NEVER_DUE}')`,
  direction: 'ASC',
  valueOf: ({ dueDate }) => dueDate ?? NEVER_DUE,
  valueSchema: dueDateSchema,
};

const FINISHED: Ordering = {
  filter: 'action.status NOT IN (:...unfinished)',
  expression: 'action.updated_at',
  direction: 'DESC',
  valueOf: ({ updatedAt }) => updatedAt,
  valueSchema: timeKey,
};

type ActionWithRoom = ActionEntity & { room: RoomEntity };

@Injectable()
export class ActionLists {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly config: Config,
  ) {}

  async ofRoom(actor: Actor, roomId: string, { limit, cursor }: PageQuery): Promise<Page<Action>> {
    await this.policy.authorize(actor, roomId, 'read');
    const actions = await actionsIn(this.dataSource.manager, roomId)
      .andWhere('action.number > :after', { after: decodeCursor(cursor, seqSchema) ?? 0 })
      .limit(limit + 1)
      .getMany();
    return pageFrom(actions, limit, {
      keyOf: ({ number }) => number,
      present: (action) => presentAction(action, this.config.timeZone),
    });
  }

  async mine({ userId }: Actor, { finished, limit, cursor }: MyActionsQuery): Promise<Page<MyAction>> {
    const { filter, expression, direction, valueOf, valueSchema } = finished ? FINISHED : UNFINISHED;
    const query = actionsOwnedBy(this.dataSource.manager, userId)
      .innerJoinAndMapOne('action.room', RoomEntity, 'room', 'room.roomId = action.roomId')
      .andWhere(filter, { unfinished: UNFINISHED_STATUSES })
      .orderBy(expression, direction)
      .addOrderBy('action.roomId', direction)
      .addOrderBy('action.number', direction)
      .limit(limit + 1);

    const after = decodeCursor(cursor, z.tuple([valueSchema, z.uuid(), seqSchema]));
    if (after) {
      const beyond = direction === 'ASC' ? '>' : '<';
      query.andWhere(`(${expression}, action.room_id, action.number) ${beyond} (:...after)`, { after });
    }
    return pageFrom((await query.getMany()) as ActionWithRoom[], limit, {
      keyOf: (action) => [valueOf(action), action.roomId, action.number],
      present: (action) => ({
        ...presentAction(action, this.config.timeZone),
        incident_no: action.room.incidentNo,
        room_title: action.room.title,
      }),
    });
  }
}
