import { paced } from '../paced.js';
import { firstWord, sendsMedia, type SpokenLine } from './spoken-line.js';

/**
 * People type lines such as `23:40 警報 E-204` within a message. Such a line gives itself away by a time that does not
 * fit between its neighbours, together with a first word under which nobody regularly speaks.
 */
export async function findTypedLines(lines: SpokenLine[]): Promise<Set<SpokenLine>> {
  const regulars = await regularSpeakers(lines);
  const isRegular = (line: SpokenLine): boolean =>
    line.subject !== null || regulars.has(firstWord(line.rest));

  const nextRegular = new Map<SpokenLine, SpokenLine | undefined>();
  let next: SpokenLine | undefined;
  await paced(lines.toReversed(), (line) => {
    if (isRegular(line)) next = line;
    else nextRegular.set(line, next);
  });

  const typed = new Set<SpokenLine>();
  let previous: SpokenLine | undefined;
  await paced(lines, (line) => {
    if (!isRegular(line) && (!line.hasText || !fitsBetween(line, previous, nextRegular.get(line))))
      typed.add(line);
    else previous = line;
  });
  return typed;
}

function fitsBetween({ date, time }: SpokenLine, previous?: SpokenLine, next?: SpokenLine): boolean {
  if (previous?.date !== date) return true;
  if (time === null) return false;
  const from = previous.time ?? 0;
  const to = next?.date === date ? (next.time ?? Infinity) : Infinity;
  return time >= from && (time <= to || to < from);
}

/** Those who open a day, send a photo or the like, or speak twice in step with the clock. */
async function regularSpeakers(lines: SpokenLine[]): Promise<Set<string>> {
  const [seen, regulars] = [new Set<string>(), new Set<string>()];
  let clock = 0;
  await paced(lines, (line, index) => {
    const [word, time, next] = [firstWord(line.rest), line.time ?? -1, lines[index + 1]];
    const opensDay = lines[index - 1]?.date !== line.date;
    const nextTime = next?.date === line.date ? (next.time ?? time) : time;
    const inStep = opensDay || time >= clock;
    // One line ahead of both its neighbours does not move the clock.
    if (opensDay || (inStep && (nextTime >= time || nextTime < clock))) clock = time;
    if (line.subject !== null || !line.hasText) return;

    if (opensDay || sendsMedia(line) || (inStep && seen.has(word))) regulars.add(word);
    if (inStep) seen.add(word);
  });
  return regulars;
}
