import { randomUUID } from 'node:crypto';
import { Message } from '@a2a-js/sdk';
import { Injectable } from '@nestjs/common';
import { assertKeyWrites } from '#libs/access';
import { ReportsService } from '#libs/reports';
import { RoomViews } from '#libs/rooms';
import type { Asker } from '../asker.js';
import { PastIncidents } from '../past-incidents.js';
import { SKILL } from './agent-card.js';
import { readRequest } from './read-request.js';

const NOTHING_FOUND = { 'zh-TW': '找不到相關的事件。', en: 'No incident matches.' };

@Injectable()
export class Skills {
  constructor(
    private readonly incidents: PastIncidents,
    private readonly rooms: RoomViews,
    private readonly reports: ReportsService,
  ) {}

  /** Gives the answer, or the id of the task that will. */
  async take(asker: Asker, message: Message): Promise<{ answer: Message } | { taskId: string }> {
    const { actor, language } = asker;
    const request = readRequest(message);
    if (request.skill === SKILL.report) {
      assertKeyWrites(actor);
      const { room_id } = await this.rooms.named(actor, request.room_id);
      return { taskId: (await this.reports.generate(actor, room_id, request.options, language)).report_id };
    }

    const incidents = await this.incidents.about(asker, request.query, request);
    const text = incidents.map(({ content }) => content).join('\n\n') || NOTHING_FOUND[language];
    const answer = Message.fromJSON({
      messageId: randomUUID(),
      contextId: message.contextId || randomUUID(),
      role: 'ROLE_AGENT',
      parts: [{ text }, { data: { incidents } }],
    });
    return { answer };
  }
}
