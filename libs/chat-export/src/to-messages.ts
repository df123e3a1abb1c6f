import { type ChatFormat, EXPORT_LIMITS, LIMITS, type UnreadReason, VISIBLE } from '#libs/contracts';
import type { ExportedMessage } from './chat-export.js';
import { checkMessageCount } from './limits.js';
import { paced } from './paced.js';
import { cleanName, cleanText, REPLACEMENT, startOf, withoutMarks } from './text/clean-text.js';
import type { Calendar } from './time/calendar.js';
import type { Entry, Transcript } from './transcript.js';

const TABLES: ChatFormat[] = ['csv', 'tsv', 'xlsx', 'jsonl'];
const LONGEST_PLACEHOLDER = 300;

/** Each entry becomes a message, or is reported to the transcript with its reason. */
export async function toMessages(transcript: Transcript, calendar: Calendar): Promise<ExportedMessage[]> {
  const messages: ExportedMessage[] = [];
  await paced(transcript.entries, (entry) => {
    const read = toMessage(entry, transcript, calendar);
    if (typeof read === 'string') {
      transcript.report(entry.line, wholeSource(entry), read);
      return;
    }
    if (read.text.includes(REPLACEMENT) || read.sender?.includes(REPLACEMENT)) {
      transcript.report(entry.line, wholeSource(entry), 'damaged_text');
    }
    for (const text of partsOf(read.text)) checkMessageCount(messages.push({ ...read, text }));
  });
  const turnRound = TABLES.includes(transcript.format) && isNewestFirst(messages);
  return turnRound ? messages.sort((a, b) => b.line - a.line) : messages;
}

function toMessage(
  entry: Entry,
  { mediaIn }: Transcript,
  calendar: Calendar,
): ExportedMessage | UnreadReason {
  const instant = calendar.instantOf(entry.stamp);
  const sender = cleanName(entry.sender ?? '') || null;
  const text = cleanText(sender === null ? withoutMarks(entry.text) : entry.text);
  if (typeof instant === 'string') return instant;
  if (!VISIBLE.test(text)) return 'no_text';
  if (sender && sender.length > EXPORT_LIMITS.senderLength) return 'long_sender';

  const media = sender ? mediaIn(text.slice(0, LONGEST_PLACEHOLDER)) : null;
  return {
    line: entry.line,
    at: new Date(instant).toISOString(),
    sender,
    text: media ? withoutMarks(text) : text,
    kind: sender === null ? 'notice' : media?.placeholder ? 'placeholder' : 'text',
    ...media,
  };
}

/** Tables that come out of a database often are. Two rows show too little to turn a file round. */
function isNewestFirst(messages: ExportedMessage[]): boolean {
  const steps = messages.slice(1).map(({ at }, index) => [messages[index]?.at ?? at, at] as const);
  return (
    steps.every(([before, at]) => at <= before) && steps.filter(([before, at]) => at < before).length > 1
  );
}

/** With the later lines of the message, which are left out along with the first. */
function wholeSource({ source, text }: Entry): string {
  const lineEnd = text.indexOf('\n');
  return lineEnd < 0 || source.includes('\n') ? source : (source + text.slice(lineEnd)).trimEnd();
}

/** A text too long for one message becomes several. */
function* partsOf(text: string): Generator<string> {
  for (let rest = text; rest;) {
    const part = startOf(rest, LIMITS.messageLength);
    if (VISIBLE.test(part)) yield part;
    rest = rest.slice(part.length);
  }
}
