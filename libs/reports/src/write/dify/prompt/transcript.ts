import { localDate, localDateTime, localTime } from '#libs/time';
import type { Snapshot, SnapshotMessage } from '../../../collect/snapshot.js';
import { tellingMessages, topicOf } from '../../ranking/index.js';
import { bare, quoted } from './data-text.js';
import { clipLines, fitsReadably } from './token-budget.js';

/** How much of a room is shown. */
interface Plan {
  /** The newest messages, all of which are kept. */
  recent: number;
  /** Older messages kept for what they tell, shared between the digests. */
  telling: number;
  /** Pinned messages kept in each digest, besides those. */
  pinned: number;
  /** The newest days with a digest of their own; the days before them share one. */
  days: number;
}

/** The lines of `對話記錄`: daily digests of older messages, then the newest in full. */
export class Transcript {
  private readonly messages: readonly SnapshotMessage[];
  private readonly dates: Map<SnapshotMessage, string>;
  private readonly filenames: Map<string | null, string>;
  private readonly plan: Plan;
  /** All that `maxMessages` allows, whatever it costs. */
  readonly lines: string[];

  constructor(
    private readonly snapshot: Snapshot,
    maxMessages: number,
  ) {
    const { messages, files, time_zone } = snapshot;
    this.messages = messages;
    this.dates = new Map(messages.map((message) => [message, localDate(message.created_at, time_zone)]));
    this.filenames = new Map(files.map((file) => [file.file_id, file.filename]));
    const threeQuarters = Math.floor(maxMessages * 0.75);
    this.plan = {
      recent: messages.length > maxMessages ? threeQuarters : messages.length,
      telling: Math.min(maxMessages - threeQuarters, messages.length),
      pinned: messages.filter((message) => message.pinned).length,
      days: new Set(this.dates.values()).size,
    };
    this.lines = this.layOut(this.plan);
  }

  /** Clips the longest messages first; when that is not enough, moves more of the room into digests. */
  within(budget: number): string[] {
    let { plan, lines } = this;
    while (!fitsReadably(lines, budget) && plan.recent + plan.telling + plan.pinned + plan.days > 0) {
      plan = tighten(plan);
      lines = this.layOut(plan);
    }
    return clipLines(lines, budget);
  }

  private layOut(plan: Plan): string[] {
    const older = this.messages.slice(0, this.messages.length - plan.recent);
    const recent = this.messages.slice(older.length).map((message) => this.messageLine(message));
    if (older.length === 0) return recent;

    const digests = this.periodsOf(older, plan.days).flatMap(([period, messages]) => {
      const share = Math.ceil((plan.telling * messages.length) / older.length);
      const pinned = Math.min(plan.pinned, messages.filter((message) => message.pinned).length);
      return [
        `${period}: ${messages.length} 則訊息討論${bare(topicOf(messages))}`,
        ...tellingMessages(messages, share + pinned).map((message) => this.messageLine(message)),
      ];
    });
    return recent.length === 0 ? digests : [...digests, `最新 ${recent.length} 則訊息：`, ...recent];
  }

  private periodsOf(messages: readonly SnapshotMessage[], days: number): [string, SnapshotMessage[]][] {
    const byDate = new Map<string, SnapshotMessage[]>();
    for (const message of messages) {
      const date = this.dates.get(message) ?? '';
      const day = byDate.get(date) ?? [];
      day.push(message);
      byDate.set(date, day);
    }
    const periods = [...byDate];
    if (periods.length - days < 2) return periods;

    const oldest = periods.splice(0, periods.length - days);
    const span = [oldest.at(0)?.[0], oldest.at(-1)?.[0]].join('～');
    return [[span, oldest.flatMap(([, day]) => day)], ...periods];
  }

  private messageLine(message: SnapshotMessage): string {
    // The model copies these times, so they carry a date exactly when the report's should.
    const format = this.plan.days > 1 ? localDateTime : localTime;
    const speaker = message.message_type === 'system' ? '（系統）' : bare(message.sender_name);
    const pinned = message.pinned ? '（置頂）' : '';
    const reply = message.reply_to_seq === null ? '' : `（回覆 #${message.reply_to_seq}）`;
    const filename = this.filenames.get(message.file_id);
    const file = filename === undefined ? '' : `（上傳 ${bare(filename)}）`;
    const time = format(message.created_at, this.snapshot.time_zone);
    return `#${message.seq} ${time} ${speaker}${pinned}${reply}${file}: ${quoted(message.content)}`;
  }
}

/** Cuts the largest allowance, so that how an incident began is not given up for the latest small talk. */
function tighten(plan: Plan): Plan {
  const allowances = ['recent', 'days', 'telling', 'pinned'] as const;
  const largest = allowances.reduce((a, b) => (plan[b] > plan[a] ? b : a));
  return { ...plan, [largest]: Math.floor(plan[largest] * 0.8) };
}
