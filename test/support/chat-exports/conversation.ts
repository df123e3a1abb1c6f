import fc from 'fast-check';

/** One message of a made-up conversation. */
export interface Said {
  /** What the clocks in Taipei showed, to the minute, held in the UTC fields. */
  clock: Date;
  sender: string;
  text: string;
}

export const TIME_ZONE = 'Asia/Taipei';
const MINUTE_MS = 60_000;

/** What a reader should give for it. */
export function asRead({ clock, sender, text }: Said) {
  return { at: new Date(clock.getTime() - 480 * MINUTE_MS).toISOString(), sender, text };
}

export const NAMES = ['林小禾', '吳 Kevin', '許功蓋', 'Ann', 'Mary Jane Lee', '品保-陳', 'AM', '3F領班'];

/** Each fits in Big5, where 許, 功 and 蓋 end in the byte of a backslash. */
const WORDS = [
  ...[
    '三號機停了',
    '先別重開',
    '許',
    '成功',
    '蓋子',
    '溫度 85°C',
    '收到。',
    '（待確認）',
    'LOT A2503-07',
    'E-204',
  ],
  ...[
    'ok',
    '5"',
    '"警報"',
    '""',
    'a,b',
    'x;y',
    '=1+1',
    '0012',
    'note: y',
    '<b>&amp;',
    "it's",
    '\\n',
    '{"a":1}',
    '-',
  ],
];
/** Lines that people type, and that look like the export's own. */
const TRAPS = [
  '',
  '23:40 警報',
  '2025/03/01（六）',
  '時間,發言人,內容',
  '[LINE] 別的群組的聊天記錄',
  '  indented',
];

const line = fc
  .array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 })
  .map((words) => words.join(' '));
const text = fc.oneof(
  line,
  fc
    .tuple(line, fc.array(fc.oneof(line, fc.constantFrom(...TRAPS)), { maxLength: 3 }), line)
    .map((lines) => lines.flat().join('\n')),
);
const pause = fc.oneof(fc.nat(3), fc.nat(600), fc.nat(60_000));

export const conversations: fc.Arbitrary<Said[]> = fc
  .tuple(
    fc.integer({ min: Date.UTC(2012, 0) / MINUTE_MS, max: Date.UTC(2030, 0) / MINUTE_MS }),
    fc.array(fc.tuple(pause, fc.constantFrom(...NAMES), text), { minLength: 1, maxLength: 20, size: 'max' }),
  )
  .map(([start, turns]) => {
    let minute = start;
    return turns.map(([minutes, sender, text]) => ({
      clock: new Date((minute += minutes) * MINUTE_MS),
      sender,
      text,
    }));
  });

/** A long conversation, the same on every call. */
export function longConversation(length: number): Said[] {
  return Array.from({ length }, (_, index) => ({
    clock: new Date(Date.UTC(2025, 0, 13) + index * MINUTE_MS),
    sender: NAMES[index % NAMES.length]!,
    text: `${WORDS[index % 9]} 第 ${index} 次量測${index % 10 === 0 ? '\n請再確認' : ''}`,
  }));
}
