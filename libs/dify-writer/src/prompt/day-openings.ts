import type { Language } from '#libs/contracts';
import { topicOf } from '#libs/ranking';
import type { Snapshot, SnapshotMessage } from '#libs/snapshot';
import { localDate } from '#libs/time';
import { LABELS } from './labels.js';
import { evenly } from './sampling.js';
import type { SeqLine } from './token-budget.js';

/** Enough for the longest: a range of dates, a count of seven digits and a topic. */
const OPENING_TOKENS = 52;
/** In all, which is enough to tell what each day was about. */
const MESSAGES_FOR_TOPICS = 1000;

/** The line that opens each local day's digest. Where there is no room for them all, the oldest days share one. */
export function dayOpenings(
  messages: readonly SnapshotMessage[],
  { time_zone }: Snapshot,
  language: Language,
  budget: number,
): SeqLine[] {
  const dates = messages.map(({ created_at }) => localDate(created_at, time_zone));
  const dayStarts = [...dates.keys()].filter((index) => dates[index] !== dates[index - 1]);
  const affordable = Math.max(1, Math.floor(budget / OPENING_TOKENS));
  const starts = dayStarts.filter((start, day) => start === 0 || dayStarts.length - day < affordable);

  return starts.map((start, index) => {
    const period = messages.slice(start, starts[index + 1]);
    const span = [...new Set([dates[start], dates[start + period.length - 1]])].join('～');
    const topic = (): string => topicOf(evenly(period, Math.ceil(MESSAGES_FOR_TOPICS / starts.length)));
    return {
      seq: period[0]?.seq ?? 0,
      line: `${span}: ${LABELS[language].dayOpening(period.length, topic)}`,
    };
  });
}
