import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Actor, RoomPolicy } from '#libs/access';
import { type ChangesQuery, type MessagePage, type MessageQuery, seqSchema } from '#libs/contracts';
import { decodeCursor, pageFrom } from '#libs/http';
import { messagesOf } from './message-queries.js';
import { presentMessage } from './present-message.js';

/**
 * Each page carries the room's revision as it was before the page was read.
 * Catching up from there may repeat a change, but cannot miss one.
 */
@Injectable()
export class MessageHistory {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
  ) {}

  /** Walks forwards from `after_seq`, and otherwise backwards; either way a page is in ascending order. */
  async page(actor: Actor, roomId: string, input: MessageQuery): Promise<MessagePage> {
    const { room } = await this.policy.authorize(actor, roomId, 'read');
    const forwards = input.after_seq !== undefined;
    const reached = decodeCursor(input.cursor, seqSchema);
    const after = forwards ? (reached ?? input.after_seq) : undefined;
    const before = forwards ? input.before_seq : (reached ?? input.before_seq);

    const query = messagesOf(this.dataSource.manager, roomId);
    if (after !== undefined) query.andWhere('message.seq > :after', { after });
    if (before !== undefined) query.andWhere('message.seq < :before', { before });
    if (input.pinned !== undefined) query.andWhere('message.pinned = :pinned', { pinned: input.pinned });
    const rows = await query
      .orderBy('message.seq', forwards ? 'ASC' : 'DESC')
      .limit(input.limit + 1)
      .getMany();

    const page = pageFrom(rows, input.limit, { present: presentMessage, keyOf: (row) => row.seq });
    if (!forwards) page.items.reverse();
    return { ...page, revision: room.revision };
  }

  async changes(
    actor: Actor,
    roomId: string,
    { after_revision, cursor, limit }: ChangesQuery,
  ): Promise<MessagePage> {
    const { room } = await this.policy.authorize(actor, roomId, 'read');
    const after = decodeCursor(cursor, seqSchema) ?? after_revision;
    const rows = await messagesOf(this.dataSource.manager, roomId)
      .andWhere('message.revision > :after', { after })
      .orderBy('message.revision')
      .limit(limit + 1)
      .getMany();

    const page = pageFrom(rows, limit, { present: presentMessage, keyOf: (row) => row.revision });
    // Until the last page, the caller is only up to date as far as this one goes.
    const reached = page.next_cursor === null ? undefined : page.items.at(-1)?.revision;
    return { ...page, revision: reached ?? room.revision };
  }
}
