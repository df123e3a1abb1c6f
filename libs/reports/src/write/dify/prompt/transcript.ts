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
  /** Pins and changes of status kept in each digest, besides those. */
  milestones: number;
  /** The newest days with a digest of their own; the days before them share one. */
  days: number;
}

interface Layout {
  lines: string[];
  shown: Set<SnapshotMessage>;
}

/** The lines of `對話記錄`: daily digests of older messages, then the newest in full. */
export class Transcript {
  private readonly dates: Map<SnapshotMessage, string>;
  private readonly filenames: Map<string | null, string>;
  private readonly fullPlan: Plan;
  private readonly full: Layout;

  constructor(
    private readonly snapshot: Snapshot,
    maxMessages: number,
  ) {
    const { messages, files, time_zone } = snapshot;
    this.dates = new Map(messages.map((message) => [message, localDate(message.created_at, time_zone)]));
    this.filenames = new Map(files.map((file) => [file.file_id, file.filename]));
    const threeQuarters = Math.floor(maxMessages * 0.75);
    this.fullPlan = {
      recent: messages.length > maxMessages ? threeQuarters : messages.length,
      telling: Math.min(maxMessages - threeQuarters, messages.length),
      milestones: messages.filter(isMilestone).length,
      days: new Set(this.dates.values()).size,
    };
    this.full = this.layOut(this.fullPlan, new Set(messages));
  }

  /** All that `maxMessages` allows, whatever it costs. */
  get lines(): string[] {
    return this.full.lines;
  }

  /** Clips the longest messages first; when that is not enough, moves more of the room into digests. */
  within(budget: number): string[] {
    if (fitsReadably(this.lines, budget)) return clipLines(this.lines, budget);

    // Ranking is slow, so this bisects the plans and chooses only among the messages shown so far.
    let plans = tighterPlans(this.fullPlan);
    let best: string[] = [];
    for (let plan = middleOf(plans); plan; plan = middleOf(plans)) {
      const { lines } = this.layOut(plan, this.full.shown);
      const fits = fitsReadably(lines, budget);
      if (fits) best = lines;
      plans = fits ? plans.slice(0, plans.indexOf(plan)) : plans.slice(plans.indexOf(plan) + 1);
    }
    return clipLines(best, budget);
  }

  private layOut(plan: Plan, candidates: ReadonlySet<SnapshotMessage>): Layout {
    const { messages } = this.snapshot;
    const older = messages.slice(0, messages.length - plan.recent);
    const recent = messages.slice(older.length);

    const groups = this.periodsOf(older, plan.days).map(([period, all]) => {
      const eligible = all.filter((message) => candidates.has(message));
      const share = Math.ceil((plan.telling * all.length) / older.length);
      const milestones = eligible.filter(isMilestone).slice(0, plan.milestones);
      const chosen = new Set([...milestones, ...tellingMessages(eligible, share + milestones.length)]);
      return {
        heading: `${period}: ${all.length} 則訊息討論${bare(topicOf(eligible))}`,
        kept: eligible.filter((message) => chosen.has(message)),
      };
    });
    groups.push({ heading: `${older.length > 0 ? '最新' : '全部'} ${recent.length} 則訊息：`, kept: recent });
    return {
      lines: groups.flatMap(({ heading, kept }) => [heading, ...kept.map((one) => this.messageLine(one))]),
      shown: new Set(groups.flatMap(({ kept }) => kept)),
    };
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
    const format = this.fullPlan.days > 1 ? localDateTime : localTime;
    const speaker = message.message_type === 'system' ? '（系統）' : bare(message.sender_name);
    const pinned = message.pinned ? '（置頂）' : '';
    const reply = message.reply_to_seq === null ? '' : `（回覆 #${message.reply_to_seq}）`;
    const filename = this.filenames.get(message.file_id);
    const file = filename === undefined ? '' : `（上傳 ${bare(filename)}）`;
    const time = format(message.created_at, this.snapshot.time_zone);
    return `#${message.seq} ${time} ${speaker}${pinned}${reply}${file}: ${quoted(message.content)}`;
  }
}

/** Has an allowance of its own in each digest, so that it takes no place from the telling messages. */
function isMilestone({ pinned, event }: SnapshotMessage): boolean {
  return pinned || event?.kind === 'status_changed';
}

/** Each cuts the largest allowance, so that how an incident began is not given up for the latest small talk. */
function tighterPlans(plan: Plan): Plan[] {
  const allowances = ['recent', 'days', 'telling', 'milestones'] as const;
  const largest = allowances.reduce((a, b) => (plan[b] > plan[a] ? b : a));
  if (plan[largest] === 0) return [];
  const tighter = { ...plan, [largest]: Math.floor(plan[largest] * 0.85) };
  return [tighter, ...tighterPlans(tighter)];
}

function middleOf(plans: readonly Plan[]): Plan | undefined {
  return plans[Math.floor(plans.length / 2)];
}
