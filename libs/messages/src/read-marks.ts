import { Injectable } from '@nestjs/common';
import { DataSource, LessThan } from 'typeorm';
import { type Actor, RoomPolicy } from '#libs/access';
import type { MarkRead, Unread } from '#libs/contracts';
import { MemberEntity } from '#libs/database';
import { EventBus } from '#libs/events';

export const NOTHING_UNREAD: Unread = { last_read_seq: 0, unread_count: 0, mention_count: 0 };

export interface MemberUnread {
  roomId: string;
  userId: string;
  unread: Unread;
  lastSeq: number;
  lastActivityAt: Date;
}

/** One's own, deleted and system messages never count as unread; nor do imported ones, which have no sender. */
const COUNT_UNREAD = `
  SELECT member.room_id AS "roomId", member.user_id AS "userId",
    room.last_seq AS "lastSeq", room.last_activity_at AS "lastActivityAt",
    (
      SELECT json_build_object(
        'last_read_seq', member.last_read_seq,
        'unread_count', count(*),
        'mention_count', count(*) FILTER (WHERE member.user_id = ANY (message.mentions))
      )
      FROM messages message
      WHERE message.room_id = member.room_id AND message.seq > member.last_read_seq
        AND message.sender_id <> member.user_id AND message.message_type <> 'system' AND message.deleted_at IS NULL
    ) AS unread
  FROM room_members member JOIN rooms room USING (room_id)
  WHERE member.room_id = ANY ($1) AND ($2::text IS NULL OR member.user_id = $2)`;

@Injectable()
export class ReadMarks {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly events: EventBus,
  ) {}

  /** The mark only moves forwards, so a slow device cannot undo a quick one. */
  async markRead(actor: Actor, roomId: string, { seq }: MarkRead): Promise<Unread> {
    const { room } = await this.policy.authorize(actor, roomId, 'read');
    const { userId } = actor;
    const lastReadSeq = Math.min(seq ?? room.lastSeq, room.lastSeq);
    const { affected } = await this.dataSource.manager.update(
      MemberEntity,
      { roomId, userId, lastReadSeq: LessThan(lastReadSeq) },
      { lastReadSeq },
    );
    if (affected) this.events.publish('room.read', { roomId: room.roomId, userId, lastReadSeq });
    const [mine] = await this.count([roomId], userId);
    return mine?.unread ?? NOTHING_UNREAD;
  }

  /** For every member of these rooms, or for one. The caller has checked access. */
  count(roomIds: string[], userId?: string): Promise<MemberUnread[]> {
    return this.dataSource.query(COUNT_UNREAD, [roomIds, userId ?? null]);
  }
}
