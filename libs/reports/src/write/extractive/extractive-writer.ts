import { STATUS_LABELS } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import type { Snapshot } from '../../collect/snapshot.js';
import { tellingMessages } from '../ranking/index.js';
import type { ReportWriter, WrittenReport } from '../report-writer.js';

const MAX_QUOTES = 20;

/** Writes a report without a model, by quoting the room. */
export class ExtractiveWriter implements ReportWriter {
  write({ room, members, messages, time_zone }: Snapshot): Promise<WrittenReport> {
    const quoted = tellingMessages(messages, MAX_QUOTES);
    return Promise.resolve({
      content: {
        summary: { content: room.title, sources: [] },
        timeline: {
          events: quoted.map(({ seq, created_at, sender_name, content }) => ({
            time: localDateTime(created_at, time_zone),
            description: `${sender_name}：${content}`,
            sources: [seq],
          })),
        },
        participants: {
          members: members.map(({ display_name, job_title }) => ({
            name: display_name,
            role: job_title ?? '',
          })),
        },
        resolution_process: {
          content: quoted.map(({ seq, content }) => `${content}（#${seq}）`).join('\n'),
          sources: quoted.map(({ seq }) => seq),
        },
        current_status: { status: room.status, description: STATUS_LABELS[room.status]['zh-TW'] },
        final_resolution: {
          has_resolution: room.status !== 'active' && room.resolution_notes !== null,
          content: room.status === 'active' ? '' : (room.resolution_notes ?? ''),
          sources: [],
        },
      },
    });
  }
}
