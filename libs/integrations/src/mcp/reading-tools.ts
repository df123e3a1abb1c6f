import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Config } from '#libs/config';
import { ApiError, line, seqSchema } from '#libs/contracts';
import { MessageHistory } from '#libs/messages';
import { ReportDocuments, ReportsService, ReportVersions } from '#libs/reports';
import { RoomViews } from '#libs/rooms';
import { SearchService, SimilarService } from '#libs/search';
import { type Asker, roomLink, wordLink } from '../asker.js';
import { PastIncidents } from '../past-incidents.js';
import { clipped, factFields, fieldLines, isSaid, messageLine } from '../plain-text.js';
import { type AddTool, fitting, limit, RESULT_LENGTH, roomName } from './tool.js';

const HITS = 10;
const LOTS_SHOWN = 10;

@Injectable()
export class ReadingTools {
  constructor(
    private readonly incidents: PastIncidents,
    private readonly search: SearchService,
    private readonly similar: SimilarService,
    private readonly rooms: RoomViews,
    private readonly history: MessageHistory,
    private readonly reports: ReportsService,
    private readonly versions: ReportVersions,
    private readonly documents: ReportDocuments,
    private readonly config: Config,
  ) {}

  offer(add: AddTool, asker: Asker): void {
    this.offerSearch(add, asker);
    this.offerSimilar(add, asker);
    this.offerRoom(add, asker);
    this.offerReport(add, asker);
  }

  private offerSearch(add: AddTool, asker: Asker): void {
    add('search_incidents', {
      description:
        'Find incidents by a question, a symptom, a machine, a LOT or an error code, in Chinese or English. ' +
        '`incidents` are the closest, with how each was resolved; `hits` are texts that hold every word exactly.',
      input: z.object({ query: line(200), limit: limit(5, 20) }),
      run: async ({ query, limit }) => {
        const records = await this.incidents.about(asker, query, { limit });
        const { items } = await this.search.search(asker.actor, { q: query, limit: HITS });
        const incidents = records.map(({ score, content, metadata: { room_id, source, url } }) => ({
          room_id,
          score,
          source,
          url,
          content,
        }));
        const hits = items.map(({ kind, room_id, incident_no, seq, sender_name, snippet }) => ({
          kind,
          room_id,
          incident_no,
          seq,
          sender_name,
          snippet,
        }));
        return { incidents: fitting(incidents, RESULT_LENGTH - JSON.stringify(hits).length), hits };
      },
    });
  }

  private offerSimilar(add: AddTool, { actor }: Asker): void {
    add('find_similar_incidents', {
      description:
        'Earlier incidents like the one in this room, each with a score from 0 to 1, why it matched and how it was resolved.',
      input: z.object({ room_id: roomName, limit: limit(5, 20) }),
      run: async ({ room_id, limit }) => {
        const room = await this.rooms.named(actor, room_id);
        const { items } = await this.similar.similarTo(actor, room.room_id, { limit });
        const incidents = items.map(({ reasons, resolution, ...incident }) => ({
          ...incident,
          reasons: { ...reasons, lots: reasons.lots.slice(0, LOTS_SHOWN) },
          resolution: resolution && { ...resolution, text: clipped(resolution.text) },
        }));
        return { incidents: fitting(incidents) };
      },
    });
  }

  private offerRoom(add: AddTool, asker: Asker): void {
    const { actor, language } = asker;
    const { timeZone } = this.config;
    add('read_room', {
      description:
        "An incident's facts and its newest messages, oldest first. " +
        'For earlier ones, call again with the `earlier_before_seq` of the result as `before_seq`.',
      input: z.object({ room_id: roomName, before_seq: seqSchema.optional(), limit: limit(50, 200) }),
      run: async ({ room_id, before_seq, limit }) => {
        const room = await this.rooms.named(actor, room_id);
        const page = await this.history.page(actor, room.room_id, { before_seq, limit });
        const facts = fieldLines(factFields(room, language, timeZone), language);
        const said = page.items.filter(isSaid);
        const lines = said.map((message) => messageLine(message, timeZone));
        const shown = fitting(lines.toReversed(), RESULT_LENGTH - facts.length).reverse();
        const oldest =
          shown.length < said.length ? said.at(-shown.length) : page.next_cursor && page.items[0];
        return {
          room_id: room.room_id,
          url: roomLink(asker, room.room_id),
          time_zone: timeZone,
          facts,
          messages: shown,
          earlier_before_seq: oldest ? oldest.seq : null,
        };
      },
    });
  }

  private offerReport(add: AddTool, asker: Asker): void {
    const { actor, language } = asker;
    add('read_report', {
      description:
        "A room's report as Markdown: the approved one if there is one, and otherwise the newest draft. " +
        'With a `report_id`, that report, or how far it has come. For the rest of a long one, give `next_offset` as `offset`.',
      input: z.object({
        room_id: roomName,
        report_id: z.uuid().optional(),
        offset: z.int().min(0).default(0),
      }),
      run: async ({ room_id: name, report_id: wanted, offset }) => {
        const { room_id } = await this.rooms.named(actor, name);
        const ofRecord = wanted ? undefined : await this.versions.ofRecord(actor, room_id);
        const report_id = wanted ?? ofRecord?.reportId;
        if (!report_id) throw new ApiError('report_not_found');
        const report = await this.reports.get(actor, room_id, report_id, language);
        const { status, stage_message, error_message } = report;
        if (status !== 'completed') return { report_id, status, message: error_message ?? stage_message };

        const version = ofRecord?.version ?? report.version;
        const markdown = await this.documents.markdown(actor, room_id, report_id, version);
        const end = pageEnd(markdown, offset);
        return {
          report_id,
          status,
          version,
          approved: version === report.approved_version,
          word_url: wordLink(asker, room_id, report_id, version),
          markdown: markdown.slice(offset, end),
          next_offset: end < markdown.length ? end : null,
        };
      },
    });
  }
}

/** After a whole line, where one fits. */
function pageEnd(text: string, start: number): number {
  const furthest = start + RESULT_LENGTH;
  const afterLine = text.lastIndexOf('\n', furthest - 1) + 1;
  return furthest < text.length && afterLine > start ? afterLine : furthest;
}
