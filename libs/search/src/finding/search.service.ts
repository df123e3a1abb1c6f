import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { type Actor, roomScope } from '#libs/access';
import { Config } from '#libs/config';
import { type SearchQuery, type SearchResults, seqSchema } from '#libs/contracts';
import { UserEntity } from '#libs/database';
import { decodeCursor, pageFrom, timeKey } from '#libs/http';
import { dayIn } from '#libs/time';
import { Indexer } from '../indexing/indexer.js';
import { recordVisits } from '../record-visits.js';
import { fold } from '../text/fold.js';
import { wordsOf } from '../text/words.js';
import { type Criteria, findEntries } from './find-entries.js';
import { readHits } from './read-hits.js';

const entryKey = z.tuple([timeKey, seqSchema, z.uuid()]);

@Injectable()
export class SearchService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly indexer: Indexer,
    private readonly config: Config,
  ) {}

  async search(actor: Actor, query: SearchQuery): Promise<SearchResults> {
    // An administrator who names a room may enter it.
    const all = query.all === true || (actor.isAdmin && query.room_id !== undefined);
    const scope = roomScope(actor, { all });
    const criteria = await this.criteriaOf(query);
    if (criteria.words.length === 0) return { items: [], next_cursor: null, indexing: false };

    const indexing = !(await this.indexer.catchUp(scope));
    const { manager } = this.dataSource;
    const page = pageFrom(await findEntries(manager, scope, criteria, query.limit + 1), query.limit, {
      keyOf: (entry) => [entry.created_at, entry.seq, entry.source_id],
      present: (entry) => entry,
    });
    const items = await readHits(manager, page.items, criteria.words);
    if (all) await recordVisits(manager, actor, items);
    return { items, next_cursor: page.next_cursor, indexing };
  }

  private async criteriaOf(query: SearchQuery): Promise<Criteria> {
    const { q, room_id, kind, status, severity, incident_type, sender, from, to, cursor } = query;
    return {
      words: wordsOf(q),
      room_id,
      kind,
      status,
      severity,
      incident_type,
      sender: sender === undefined ? undefined : await this.sendersCalled(sender),
      since: from === undefined ? undefined : dayIn(from, this.config.timeZone).start,
      until: to === undefined ? undefined : dayIn(to, this.config.timeZone).end,
      after: decodeCursor(cursor, entryKey),
    };
  }

  /** Accounts are matched here and now, since their names change and only this side can fold them. */
  private async sendersCalled(idOrName: string): Promise<Criteria['sender']> {
    const foldedName = fold(idOrName);
    const users = await this.dataSource.manager.find(UserEntity, {
      select: { userId: true, displayName: true },
    });
    const named = users.filter(({ displayName }) => fold(displayName).includes(foldedName));
    return { ids: [idOrName, idOrName.toLowerCase(), ...named.map(({ userId }) => userId)], foldedName };
  }
}
