import { checkReport } from '#libs/checks';
import type { ReportContent } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';

const QUOTED_SHARE = 1 / 4;
const MIN_QUOTES = 12;
export const MAX_QUOTES = 40;
/** The check adds fewer sources than this to a report that is made of quotes. */
const MAX_ADDED_SOURCES = 5;

/**
 * The fullest report that cites at most a quarter of people's messages. The check that follows may find
 * one more source for a line, so where that could break the ceiling, quotes make way for it.
 */
export function withinAllowance(snapshot: Snapshot, write: (places: number) => ReportContent): ReportContent {
  const written = snapshot.messages.filter(({ message_type }) => message_type !== 'system');
  const ceiling = Math.floor(written.length * QUOTED_SHARE);
  const places = Math.max(MIN_QUOTES, Math.min(MAX_QUOTES, ceiling));
  const fullest = write(places);
  if (ceiling < MIN_QUOTES || ceiling >= places + MAX_ADDED_SOURCES) return fullest;

  for (let spared = 0; spared <= MAX_ADDED_SOURCES; spared++) {
    const content = spared === 0 ? fullest : write(places - spared);
    const cited = citedOnceChecked(snapshot, content);
    if (written.filter(({ seq }) => cited.has(seq)).length <= ceiling) return content;
  }
  // Pins have taken the places.
  return fullest;
}

function citedOnceChecked(snapshot: Snapshot, content: ReportContent): Set<number> {
  const { checks } = checkReport(snapshot, content);
  return new Set(checks.flatMap(({ path, sources }) => (path.startsWith('participants') ? [] : sources)));
}
