import { paced } from '../paced.js';
import type { Outline } from './outline.js';

/** LINE allows 10,000 characters in a message. */
const MAX_LINES = 10_000;

interface Quoted {
  text: string;
  lastIndex: number;
}

/** Whether the file is one that quotes. Android never does, so there the marks are the sender's own. */
export async function usesQuotes(lines: string[], outline: Outline): Promise<boolean> {
  const [firstDay] = outline.days.values();
  if (firstDay?.text.includes('週')) return false;
  let lead = 0;
  await paced(outline.timed, ([index, { rest }]) => {
    if (!startsSomething(nextFilled(index, lines), lines, outline)) lead += rest.includes('\t"') ? 1 : -1;
  });
  return lead >= 0 || isIPhone(outline);
}

/** Only an iPhone writes its weekdays as （一）. */
function isIPhone({ days: [firstDay] }: Outline): boolean {
  return /（.）/.test(firstDay?.[1].text ?? '');
}

/**
 * An iPhone wraps a text of several lines in quotation marks. Null if `firstLine`, at `index`, does not open such a
 * text: a mark that someone typed must not swallow the messages after it.
 */
export function quotedText(
  firstLine: string,
  index: number,
  lines: string[],
  outline: Outline,
): Quoted | null {
  if (!firstLine.startsWith('"') || !hasSecondLine(index, lines, outline)) return null;
  const upTo = (lastIndex: number): string =>
    [firstLine, ...lines.slice(index + 1, lastIndex + 1)].join('\n').trimEnd().slice(1, -1);

  const closing = hasLoneMark(firstLine.slice(1)) ? null : closingLine(index, lines, outline);
  if (closing !== null) return { text: upTo(closing).replaceAll('""', '"'), lastIndex: closing };

  if (!isIPhone(outline)) return null;

  // Inner marks may not have been doubled. Then the text can only end where the next message starts.
  let last = index;
  for (let next = index + 1; next < index + MAX_LINES && !startsSomething(next, lines, outline); next++) {
    if (lines[next]?.trim()) last = next;
  }
  return last > index && lines[last]?.trimEnd().endsWith('"') ? { text: upTo(last), lastIndex: last } : null;
}

function hasSecondLine(index: number, lines: string[], outline: Outline): boolean {
  const next = nextFilled(index, lines);
  const [own, following] = [outline.timed.get(index)?.time, outline.timed.get(next)?.time];
  // A pasted piece of an earlier chat looks like messages, but its clock is behind.
  return !startsSomething(next, lines, outline) || (following ?? Infinity) < (own ?? 0);
}

function closingLine(index: number, lines: string[], outline: Outline): number | null {
  for (let next = index + 1; next < Math.min(lines.length, index + MAX_LINES); next++) {
    const line = lines[next]?.trimEnd() ?? '';
    if (!hasLoneMark(line)) continue;
    const closes = line.endsWith('"') && !hasLoneMark(line.slice(0, -1));
    return closes && startsSomething(nextFilled(next, lines), lines, outline) ? next : null;
  }
  return null;
}

function hasLoneMark(text: string): boolean {
  return text.replaceAll('""', '').includes('"');
}

function nextFilled(index: number, lines: string[]): number {
  let next = index + 1;
  while (lines[next]?.trim() === '') next++;
  return next;
}

function startsSomething(index: number, lines: string[], { days, timed }: Outline): boolean {
  return index >= lines.length || timed.has(index) || days.has(index);
}
