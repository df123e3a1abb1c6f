import { isAscii } from 'node:buffer';
import type { ChatEncoding } from '#libs/contracts';
import { checkLineCount } from '../limits.js';
import { chunksOf, paced } from '../paced.js';
import type { Questions } from '../questions.js';
import { asSeen } from './clean-text.js';
import { detectEncoding } from './encoding.js';

/** CR CR LF is what a second conversion to Windows line ends leaves. */
const LINE_END = /\r?\r?\n|\r/;

export async function readLines(
  bytes: Buffer,
  questions: Questions,
): Promise<{ encoding: ChatEncoding; lines: string[] }> {
  const encoding = detectEncoding(bytes, firstNonAscii(bytes), questions);
  const decoder = new TextDecoder(encoding);
  const lines: string[] = [];
  let unfinished = '';
  /** Carriage returns at a chunk's end, which may be the start of a longer line end. */
  let held = '';

  const take = (text: string): void => {
    const [first = '', ...rest] = text.split(LINE_END);
    unfinished += first;
    for (const line of rest) {
      checkLineCount(lines.push(asSeen(unfinished)));
      unfinished = line;
    }
  };
  await paced(chunksOf(bytes), (chunk) => {
    const text = held + decoder.decode(chunk, { stream: true });
    held = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
    take(text.slice(0, text.length - held.length));
  });
  take(held + decoder.decode());
  // Nothing is left of the Ctrl-Z with which DOS programs end a file.
  const last = asSeen(unfinished);
  if (last) lines.push(last);
  return { encoding, lines };
}

function firstNonAscii(bytes: Buffer): number {
  for (const chunk of chunksOf(bytes)) {
    if (!isAscii(chunk)) return chunk.byteOffset - bytes.byteOffset + chunk.findIndex((byte) => byte > 0x7f);
  }
  return -1;
}
