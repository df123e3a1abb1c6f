import { Injectable } from '@nestjs/common';
import { Config } from '#libs/config';
import { type KnowledgeRecord, type Language, type Room, UNCONFIRMED_LABEL } from '#libs/contracts';
import { type ReportOfRecord, ReportVersions } from '#libs/reports';
import { RoomViews } from '#libs/rooms';
import { QuestionsService } from '#libs/search';
import { type Asker, roomLink } from './asker.js';
import { factFields, type Field, fieldLines, titleOf } from './plain-text.js';

/** Between equal matches, what someone signed goes first, and what is still going on goes last. */
const TRUST = { approved: 1, ended: 0.9, active: 0.8 };

/** Each costs a few queries, and Dify waits five seconds. */
const MOST_CONSIDERED = 100;

interface Wanted {
  limit: number;
  keeps?: (record: KnowledgeRecord) => boolean;
}

/** Answers "how did we fix this last time?" for every protocol. */
@Injectable()
export class PastIncidents {
  constructor(
    private readonly questions: QuestionsService,
    private readonly rooms: RoomViews,
    private readonly versions: ReportVersions,
    private readonly config: Config,
  ) {}

  async about(asker: Asker, question: string, { limit, keeps }: Wanted): Promise<KnowledgeRecord[]> {
    const best: KnowledgeRecord[] = [];
    const matches = await this.questions.roomsAbout(asker.actor, question);
    for (const { room_id, score } of matches.slice(0, MOST_CONSIDERED)) {
      // The matches come best first, and trust only lowers a score.
      if (score <= (best[limit - 1]?.score ?? 0)) break;
      const record = await this.recordOf(asker, room_id, score);
      if (keeps?.(record) ?? true) best.push(record);
      best.sort((a, b) => b.score - a.score);
    }
    return best.slice(0, limit);
  }

  private async recordOf(asker: Asker, roomId: string, match: number): Promise<KnowledgeRecord> {
    const { actor, language } = asker;
    const room = await this.rooms.get(actor, roomId);
    const report = room.abilities.includes('read') ? await this.versions.ofRecord(actor, roomId) : undefined;
    const trust = TRUST[report?.approved ? 'approved' : room.status === 'active' ? 'active' : 'ended'];
    const fields = [
      ...factFields(room, language, this.config.timeZone),
      ...(report ? reportFields(report, language) : []),
    ];
    return {
      title: titleOf(room),
      content: fieldLines(fields, language),
      score: Math.round(match * trust * 1000) / 1000,
      metadata: {
        ...metadataOf(asker, room),
        source: report ? (report.approved ? 'approved_report' : 'draft_report') : 'facts',
        ...(report && { report_id: report.reportId, version: report.version }),
      },
    };
  }
}

/** Dify wants a `document_id`, and fails on a null. */
export function metadataOf(asker: Asker, room: Room): KnowledgeRecord['metadata'] {
  const { room_id, incident_no, title, incident_type, severity, status, lots, created_at } = room;
  return {
    document_id: room_id,
    room_id,
    incident_no,
    title,
    incident_type,
    severity,
    status,
    lots,
    created_at,
    equipment: room.equipment ?? '',
    location: room.location ?? '',
    resolved_at: room.resolved_at ?? '',
    url: roomLink(asker, room_id),
  };
}

const STANDING = {
  approved: { 'zh-TW': '已核准', en: 'approved' },
  draft: { 'zh-TW': '草稿，尚未核准', en: 'a draft, not approved' },
};

function reportFields({ approved, content, doubted }: ReportOfRecord, language: Language): Field[] {
  const stated = (path: 'summary' | 'resolution_process' | 'final_resolution'): string =>
    (doubted.includes(path) ? `[${UNCONFIRMED_LABEL[language]}] ` : '') + content[path].content;
  const resolution = content.final_resolution.has_resolution ? stated('final_resolution') : null;
  return [
    { 'zh-TW': '報告', en: 'Report', value: STANDING[approved ? 'approved' : 'draft'][language] },
    { 'zh-TW': '摘要', en: 'Summary', value: stated('summary') },
    { 'zh-TW': '處理過程', en: 'What was done', value: stated('resolution_process') },
    { 'zh-TW': '最終處置', en: 'Final resolution', value: resolution },
  ];
}
