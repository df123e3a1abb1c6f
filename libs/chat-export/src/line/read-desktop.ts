import { paced } from '../paced.js';
import type { Questions } from '../questions.js';
import { cleanName, withoutMarks } from '../text/clean-text.js';
import type { WrittenDate } from '../time/written-date.js';
import { Transcript } from '../transcript.js';
import { findNonSenders } from './not-senders.js';
import { DESKTOP_START, DESKTOP_START_AM_PM, outlineOf, takeHeader } from './outline.js';
import { Senders } from './senders.js';
import { firstWord, type SpokenLine } from './spoken-line.js';
import { findTypedLines } from './typed-lines.js';
import { desktopMedia, noticeSubject } from './vocabulary.js';

/** The layout that splits time, name and text by a space, though names and texts hold spaces too. */
export async function readLineDesktop(lines: string[], questions: Questions): Promise<Transcript> {
  const transcript = new Transcript('line_desktop', desktopMedia);
  const hasAmPm = isTwelveHour(lines.slice(0, 200).filter((line) => DESKTOP_START.test(line)));
  const { days, timed } = await outlineOf(lines, hasAmPm ? DESKTOP_START_AM_PM : DESKTOP_START);

  const spoken = new Map<number, SpokenLine>();
  let date: WrittenDate | null = null;
  await paced(lines, (_, index) => {
    date = days.get(index) ?? date;
    const line = timed.get(index);
    if (!line) return;
    const rest = withoutMarks(line.rest).replace('\t', ' ').trimStart();
    const continues = index + 1 < lines.length && !timed.has(index + 1) && !days.has(index + 1);
    const subject = noticeSubject(rest.trimEnd());
    const hasText = rest.trimEnd().includes(' ') || (continues && rest.endsWith(' '));
    if (subject !== null || hasText || continues) {
      const followsColon = /[:：]$/.test(lines[index - 1]?.trimEnd().slice(-1) ?? '');
      spoken.set(index, { date, time: line.time, rest, subject, continues, hasText, followsColon });
    }
  });
  const all = [...spoken.values()];
  const typed = await findTypedLines(all);
  const nonSenders = await findNonSenders(all, typed, questions);
  if (nonSenders.size > 0) {
    await paced(spoken, ([index, { rest }]) => {
      if (nonSenders.has(cleanName(firstWord(rest)))) spoken.delete(index);
    });
  }
  const senders = await Senders.of([...spoken.values()], typed, questions);

  let inMessage = false;
  await paced(lines, (source, index) => {
    const line = spoken.get(index);
    const said = line && senders.split(line);
    if (said) {
      transcript.add({ line: index + 1, source, stamp: { date: line.date, time: line.time }, ...said });
      inMessage = true;
    } else if (days.has(index)) {
      inMessage = false;
    } else if (inMessage) {
      transcript.continueWith(index + 1, source);
    } else if (source.trim() && !takeHeader(source, transcript)) {
      transcript.report(index + 1, source, 'not_a_message');
    }
  });
  return transcript;
}

/** `PM` after a time is somebody's name, unless nearly every time has one and none has a leading zero. */
function isTwelveHour(timedLines: string[]): boolean {
  const matching = timedLines.filter(
    (line) => DESKTOP_START_AM_PM.test(line) && /^(?:[1-9]|1[0-2]):/.test(line),
  );
  return matching.length > 1 && matching.length > timedLines.length * 0.8;
}
