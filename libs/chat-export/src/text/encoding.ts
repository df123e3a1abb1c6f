import { ApiError, type ChatEncoding, chatEncodingSchema } from '#libs/contracts';
import type { Questions } from '../questions.js';
import { excerpt, REPLACEMENT, withoutTerminalCodes } from './clean-text.js';
import { CODE_PAGES, plausibility } from './code-pages.js';

const SAMPLE_BYTES = 32 * 1024;
const BYTE_ORDER_MARKS: [ChatEncoding, string][] = [
  ['utf-8', 'efbbbf'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];
/** A code page is taken without asking when it leads every other by this share, and this many characters. */
const CLEAR_LEAD = 0.15;
const CLEAR_LEAD_CHARACTERS = 1.5;
/** Below this, the file may be in a code page that we do not know. */
const CONVINCING = 0.9;

/** `firstNonAscii` is where the bytes begin to tell encodings apart, or -1. */
export function detectEncoding(bytes: Buffer, firstNonAscii: number, questions: Questions): ChatEncoding {
  const head = bytes.subarray(0, SAMPLE_BYTES);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => head.toString('hex', 0, 3).startsWith(mark))?.[0];
  const unicode = marked ?? unmarkedUtf16(head);
  if (isBinary(withoutTerminalCodes(decodeSample(head, unicode ?? 'utf-8'))))
    throw new ApiError('export_not_a_chat');
  if (unicode) return unicode;
  if (firstNonAscii < 0) return 'utf-8';

  const sample = bytes.subarray(firstNonAscii, firstNonAscii + SAMPLE_BYTES);
  if (isMostlyUtf8(sample)) return 'utf-8';

  const [best, ...others] = CODE_PAGES.map((value) => {
    const text = decodeSample(sample, value);
    return {
      value,
      example: excerpt(text.replace(/\s+/g, ' ').trim(), 60),
      score: plausibility(text, value),
    };
  }).sort((a, b) => b.score - a.score);
  if (!best) return 'utf-8';
  const doubleBytes = sample.filter((byte) => byte > 0x7f).length / 2;
  const lead = Math.max(CLEAR_LEAD, CLEAR_LEAD_CHARACTERS / doubleBytes);
  const rivals = others.filter(({ score }) => best.score - score < lead || best.score < CONVINCING);
  return questions.choose<ChatEncoding>(
    'encoding',
    [
      { value: best.value, example: best.example },
      ...rivals.map(({ value, example }) => ({ value, example })),
    ],
    { allowed: chatEncodingSchema.options },
  );
}

/** As a stream, so that a character cut by the sample's end is not counted as damage. */
function decodeSample(sample: Buffer, encoding: ChatEncoding): string {
  return new TextDecoder(encoding).decode(sample, { stream: true });
}

/** Every chat has digits and line ends, which in UTF-16 come with a zero byte, always on the same side. */
function unmarkedUtf16(head: Buffer): ChatEncoding | null {
  let [little, big] = [0, 0];
  const isDigit = (unit: number): boolean => unit >= 0x30 && unit <= 0x39;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (isDigit(head.readUInt16LE(at))) little++;
    if (isDigit(head.readUInt16BE(at))) big++;
  }
  if (Math.max(little, big) < 4) return null;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function isBinary(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\t\n\r]/gu)?.length ?? 0;
  return controls > 3 && controls > text.length / 25;
}

/** Other encodings form valid UTF-8 only by accident, so a few bad bytes among good ones are damage. */
function isMostlyUtf8(sample: Buffer): boolean {
  const characters = decodeSample(sample, 'utf-8').match(/\P{ASCII}/gu) ?? [];
  return characters.filter((character) => character === REPLACEMENT).length <= characters.length / 4;
}
