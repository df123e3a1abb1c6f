import { ApiError } from '#libs/contracts';
import { dateLine, DESKTOP_START, PHONE_START } from './line/outline.js';
import { readLineDesktop } from './line/read-desktop.js';
import { readLinePhone } from './line/read-phone.js';
import { titleIn } from './line/vocabulary.js';
import type { Questions } from './questions.js';
import type { Transcript } from './transcript.js';

export async function readText(lines: string[], questions: Questions): Promise<Transcript> {
  const head = lines.slice(0, 200).filter((line) => line.trim());
  if (head.some((line) => PHONE_START.test(line)) || titleIn(head[0] ?? '')) return readLinePhone(lines);
  if (head.some(dateLine) && head.some((line) => DESKTOP_START.test(line)))
    return readLineDesktop(lines, questions);
  throw new ApiError(head.length === 0 ? 'export_empty' : 'export_not_a_chat');
}
