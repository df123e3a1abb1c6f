import type { ChatAnswers, ChatFormat } from '#libs/contracts';
import { clockWords, two, type Wording } from './clock-words.js';
import type { Said } from './conversation.js';

export interface Layout {
  format: ChatFormat;
  write: (conversation: Said[]) => string;
  /** What the owner of such a file would answer, if asked. */
  truth?: ChatAnswers;
}

function line(
  header: string[],
  day: Wording,
  time: Wording,
  { quoted = false, desktop = false } = {},
): Layout {
  const write = (conversation: Said[]) => {
    let today = '';
    const lines = conversation.flatMap(({ clock, sender, text }) => {
      const words = clockWords(clock);
      const opening = day(words) === today ? [] : desktop ? [day(words)] : ['', day(words)];
      today = day(words);
      const body = quoted && text.includes('\n') ? `"${text.replaceAll('"', '""')}"` : text;
      return [...opening, [time(words), sender, body].join(desktop ? ' ' : '\t')];
    });
    return `${[...header, ...lines].join('\n')}\n`;
  };
  return { format: desktop ? 'line_desktop' : 'line', write };
}

function whatsApp(opening: Wording, truth?: ChatAnswers): Layout {
  const write = (conversation: Said[]) =>
    conversation
      .map(({ clock, sender, text }) => `${opening(clockWords(clock))}${sender}: ${text}\n`)
      .join('');
  return { format: 'whatsapp', write, truth };
}

const ZH = ['[LINE] 設備群的聊天記錄', '儲存日期： 2031/01/01 08:10'];
const JA = ['[LINE] 設備班のトーク履歴', '保存日時：2031/01/01 08:10'];
const EN = ['[LINE] Chat history in Line 2', 'Saved on: 1/1/2031, 08:10'];
const DAY_FIRST = { date_order: 'day_first' } as const;
const MONTH_FIRST = { date_order: 'month_first' } as const;
const hm: Wording = (w) => w.hm;
const iPhoneDay: Wording = (w) => `${w.y}/${w.mm}/${w.dd}（${w.zhDay}）`;

export const CHAT_LAYOUTS = {
  'LINE, iPhone': line(ZH, iPhoneDay, (w) => `${w.noon}${two(w.h12)}:${w.min}`, { quoted: true }),
  'LINE, iPhone, 24 hours': line(ZH, iPhoneDay, hm, { quoted: true }),
  'LINE, Android': line(ZH, (w) => `${w.y}/${w.m}/${w.d}（週${w.zhDay}）`, hm),
  'LINE, Minguo years': line(ZH, (w) => `民國${w.roc}/${w.m}/${w.d}（週${w.zhDay}）`, hm),
  'LINE, Japanese': line(
    JA,
    (w) => `${w.y}/${w.mm}/${w.dd}(${w.jaDay})`,
    (w) => `${w.h < 12 ? '午前' : '午後'}${w.h % 12}:${w.min}`,
    { quoted: true },
  ),
  'LINE, English, month first': {
    ...line(
      EN,
      (w) => `${w.enDay}, ${w.m}/${w.d}/${w.y}`,
      (w) => `${w.h12}:${w.min} ${w.ampm}`,
      { quoted: true },
    ),
    truth: MONTH_FIRST,
  },
  'LINE, English, Buddhist era': {
    ...line(
      EN,
      (w) => `${w.enDay}, ${w.dd}/${w.mm}/${w.y + 543} BE`,
      (w) => `${w.h12}:${w.min}${w.ampm}`,
      { quoted: true },
    ),
    truth: DAY_FIRST,
  },
  'LINE, old Android': line(
    EN,
    (w) => `${w.y}/${w.mm}/${w.dd}(${w.enDay})`,
    (w) => `${w.h || 24}:${w.min}`,
  ),
  'LINE, desktop': line([], (w) => `${w.y}.${w.mm}.${w.dd} 星期${w.zhDay}`, hm, { desktop: true }),
  'LINE, desktop, English': line([], (w) => `${w.y}.${w.mm}.${w.dd} ${w.english}`, hm, { desktop: true }),
  'WhatsApp, iPhone, Taiwan': whatsApp((w) => `[${w.y}/${w.m}/${w.d} ${w.noon}${w.h12}:${w.min}:00] `),
  'WhatsApp, iPhone, US': whatsApp(
    (w) => `[${w.m}/${w.d}/${w.yy}, ${w.h12}:${w.min}:00\u202f${w.ampm}] `,
    MONTH_FIRST,
  ),
  'WhatsApp, iPhone, UK': whatsApp((w) => `\u200e[${w.dd}/${w.mm}/${w.y}, ${w.hm}:00] `, DAY_FIRST),
  'WhatsApp, Android, Taiwan': whatsApp((w) => {
    const period = w.h < 5 ? '凌晨' : w.h < 8 ? '清晨' : w.h === 12 ? '中午' : w.h > 18 ? '晚上' : w.noon;
    return `${w.y}/${w.m}/${w.d} ${period}${w.h12}:${w.min} - `;
  }),
  'WhatsApp, Android, US': whatsApp(
    (w) => `${w.m}/${w.d}/${w.yy}, ${w.h12}:${w.min} ${w.ampm} - `,
    MONTH_FIRST,
  ),
  'WhatsApp, Android, Germany': whatsApp((w) => `${w.dd}.${w.mm}.${w.yy}, ${w.hm} - `, DAY_FIRST),
  'WhatsApp, Android, Indonesia': whatsApp(
    (w) => `${w.dd}/${w.mm}/${w.yy} ${two(w.h)}.${w.min} - `,
    DAY_FIRST,
  ),
  'WhatsApp, Android, Mexico': whatsApp(
    (w) => `${w.d}/${w.m}/${w.y}, ${w.h12}:${w.min} ${w.h < 12 ? 'a' : 'p'}.\u00a0m. - `,
    DAY_FIRST,
  ),
  'WhatsApp, Android, Korea': whatsApp(
    (w) => `${w.y}. ${w.m}. ${w.d}. ${w.h < 12 ? '오전' : '오후'} ${w.h12}:${w.min} - `,
  ),
} satisfies Record<string, Layout>;
