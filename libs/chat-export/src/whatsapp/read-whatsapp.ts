import { EXPORT_LIMITS } from '#libs/contracts';
import { DAY_MS } from '#libs/time';
import { paced } from '../paced.js';
import { cleanName } from '../text/clean-text.js';
import { type Stamp, StampReader } from '../time/stamp.js';
import { type Entry, Transcript } from '../transcript.js';
import { APP_MARK, ENCRYPTION_NOTICE, GROUP_NOTICE, whatsAppMedia } from './vocabulary.js';

/** `[stamp] ` on an iPhone, `stamp - ` on Android. */
const OPENING = /^(?:\[([^\]]{8,50})\]\s?|(\d.{7,49}?)\s[-–]\s)/;

interface Start {
  stamp: Stamp;
  /** A piece of chat pasted into a message writes its stamps in another way than the export does. */
  style: string;
  rest: string;
}

export function whatsAppStart(line: string, stamps: StampReader): Start | null {
  const [opening, bracketed, dashed] = OPENING.exec(line) ?? [];
  const written = bracketed ?? dashed;
  const stamp = written && stamps.read(written);
  if (!opening || !stamp || !stamp.date) return null;

  const style = [bracketed === undefined, stamp.date.hasYear, /^\D*\d+:/.test(written)].join();
  const time = stamp.time === null ? null : stamp.time % DAY_MS;
  return { stamp: { ...stamp, time }, style, rest: line.slice(opening.length) };
}

export async function readWhatsApp(lines: string[]): Promise<Transcript> {
  const transcript = new Transcript('whatsapp', whatsAppMedia);
  const stamps = new StampReader();
  let style: string | undefined;

  await paced(lines, (line, index) => {
    const start = whatsAppStart(line, stamps);
    style ??= start?.style;
    if (!start || start.style !== style) {
      transcript.continueWith(index + 1, line);
      return;
    }

    const { sender, text } = splitName(start.rest);
    const head = text.slice(0, 300);
    const fromApp = text.startsWith(APP_MARK) && !whatsAppMedia(head);
    // An iPhone files its notices under a name: the first, under that of the chat.
    if (fromApp && sender && ENCRYPTION_NOTICE.test(head)) transcript.title ??= cleanName(sender);
    const isNotice = fromApp && (ENCRYPTION_NOTICE.test(head) || GROUP_NOTICE.test(head));
    transcript.add({
      line: index + 1,
      source: line,
      stamp: start.stamp,
      sender: isNotice ? null : sender,
      text,
    });
  });
  return transcript;
}

function splitName(rest: string): Pick<Entry, 'sender' | 'text'> {
  const head = rest.slice(0, EXPORT_LIMITS.senderLength + 10);
  // A name may hold a full-width colon, and so may a text: the plain one is the surer sign.
  const end = /:(?:\s|$)/.exec(head) ?? /：/.exec(head);
  const name = rest.slice(0, end?.index);
  // `Ann changed the subject to "Line 2: stopped"`
  if (!end || (GROUP_NOTICE.test(name) && /["“「]/.test(name))) return { sender: null, text: rest };
  // A tilde marks someone who is not among the phone's contacts.
  return { sender: name.replace(/^\p{Cf}*~\s/u, ''), text: rest.slice(end.index + end[0].length) };
}
