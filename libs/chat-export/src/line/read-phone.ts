import { paced } from '../paced.js';
import type { WrittenDate } from '../time/written-date.js';
import { Transcript } from '../transcript.js';
import { outlineOf, PHONE_START, takeHeader } from './outline.js';
import { quotedText, usesQuotes } from './quoted-text.js';
import { desktopMedia, phoneMedia } from './vocabulary.js';

/** The layouts whose fields are split by TABs. */
export async function readLinePhone(lines: string[]): Promise<Transcript> {
  const outline = await outlineOf(lines, PHONE_START);
  // The desktop app is known by the dots in its dates, and some versions of it write TABs too.
  const [firstDay] = outline.days.values();
  const isDesktop = /^\d{4}\.\d\d\.\d\d /.test(firstDay?.text ?? '');
  const transcript = isDesktop
    ? new Transcript('line_desktop', desktopMedia)
    : new Transcript('line', phoneMedia);
  const followsBlank = (index: number): boolean => lines[index - 1]?.trim() === '';
  const blankBeforeDays = !isDesktop && [...outline.days.keys()].some(followsBlank);
  const mayQuote = !isDesktop && (await usesQuotes(lines, outline));
  let date: WrittenDate | null = null;
  let inMessage = false;
  let readUpTo = -1;

  await paced(lines, (line, index) => {
    if (index <= readUpTo) return;
    const [day, timed] = [outline.days.get(index), outline.timed.get(index)];

    if (timed) {
      const tab = timed.rest.indexOf('\t');
      const text = timed.rest.slice(tab + 1);
      const quoted = mayQuote ? quotedText(text, index, lines, outline) : null;
      const sender = tab < 0 ? null : timed.rest.slice(0, tab);
      const stamp = { date, time: timed.time };
      transcript.add({ line: index + 1, source: line, stamp, sender, text: quoted?.text ?? text });
      readUpTo = quoted?.lastIndex ?? index;
      inMessage = true;
    } else if (day && (!inMessage || !blankBeforeDays || followsBlank(index) || clockTurnsBack(index))) {
      date = day;
      inMessage = false;
    } else if (inMessage) {
      transcript.continueWith(index + 1, line);
    } else if (line.trim() && !takeHeader(line, transcript)) {
      transcript.report(index + 1, line, 'not_a_message');
    }
  });
  return transcript;

  function clockTurnsBack(index: number): boolean {
    return (outline.timed.get(index + 1)?.time ?? Infinity) < (transcript.entries.at(-1)?.stamp?.time ?? 0);
  }
}
