import { Injectable } from '@nestjs/common';
import { Config } from '#libs/config';
import type { KnowledgeRecord, Retrieval } from '#libs/contracts';
import { MessageHistory } from '#libs/messages';
import { RoomViews } from '#libs/rooms';
import type { Asker } from '../asker.js';
import { PastIncidents } from '../past-incidents.js';
import { conversationRecords } from './conversation-records.js';
import { meets } from './metadata-condition.js';

const INCIDENTS = 'incidents';
const TOP_K = { usual: 4, most: 50 };
const NEWEST_MESSAGES = 2000;

@Injectable()
export class KnowledgeService {
  constructor(
    private readonly incidents: PastIncidents,
    private readonly rooms: RoomViews,
    private readonly history: MessageHistory,
    private readonly config: Config,
  ) {}

  async retrieve(asker: Asker, input: Retrieval): Promise<KnowledgeRecord[]> {
    const { knowledge_id, query, retrieval_setting, metadata_condition } = input;
    const limit = Math.min(retrieval_setting?.top_k ?? TOP_K.usual, TOP_K.most);
    // Dify tries a new address with no body or an empty query, and takes a 404 for a wrong address.
    if (query === '' || limit === 0) return [];
    const keeps = ({ score, metadata }: KnowledgeRecord): boolean =>
      score >= (retrieval_setting?.score_threshold ?? 0) && meets(metadata, metadata_condition);
    if (knowledge_id.toLowerCase() === INCIDENTS) return this.incidents.about(asker, query, { limit, keeps });

    const room = await this.rooms.named(asker.actor, knowledge_id);
    const { items } = await this.history.page(asker.actor, room.room_id, { limit: NEWEST_MESSAGES });
    return conversationRecords(asker, { room, messages: items, timeZone: this.config.timeZone }, query)
      .filter(keeps)
      .slice(0, limit);
  }
}
