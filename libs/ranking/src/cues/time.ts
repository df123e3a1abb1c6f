import { cue } from './cue.js';

// When a thing was done, or is to be.

const { raw } = String;

const MONTH = 'january|february|march|april|may|june|july|august|september|october|november|december';
const DAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri';

/** Too long ago to be an answer to this incident. */
export const LONG_AGO = cue(
  raw`上個?(?:禮拜|星期|週|月|季)|上一?次|去年|前年|年初|當初|前陣子|前幾天|[\d一兩二三四五六幾半] ?個?(?:禮拜|星期|週|月|年)前
   [\d兩三四五六幾] ?天前`,
  `(?<!since |from |the )last (?:week|month|quarter|year|time|spring|summer|autumn|fall|winter)(?!'s)
   (?:days|weeks?|months?|years?) ago|in (?:${MONTH})|back in 20\\d\\d|originally`,
);

/** What follows it is about the present again. */
export const NOW = cue(`今天|今早|現在|目前|這次|剛|已`, `now|today|this (?:time|morning)|just|so (?:i|we)`);

export const CLOCK_TIME = cue(
  raw`(?<![\d:])[012]?\d:[0-5]\d|[\d一兩二三四五六七八九十] ?點 ?(?:[半多整\d一二三四五十]|就?停)`,
  raw`\d ?[ap]m|at \d{4}|(?:at|from|since|until) [012]?\d\.[0-5]\d(?! ?[a-z%]{1,3}\b)`,
);

export const DEADLINE = cue(
  raw`(?:(?:禮拜|星期|週)[一二三四五六日天末]|月[底中]|年底|[今明後]天|下個?(?:週|禮拜|月)|\d/\d{1,2}|\d ?[號日]) ?[之以]?前
   (?:[本這下]個?(?:週|禮拜|星期|月)|[\d一兩三五七十] ?個?(?:天|週|禮拜|月))內|期限`,
  raw`(?:by|before|due|no later than) (?:next |this |the )?(?:${DAY}|tomorrow|eo[dwm]|end of|week|month|\d{1,2}(?:st|nd|rd|th|/\d{1,2})|(?:${MONTH}) \d{1,2})
   within (?:a|two|\d{1,2}) (?:days?|weeks?)|deadline`,
);

export const LATER = cue(
  `[明後]天|明早|今晚|下個?(?:週|禮拜|星期|月)|(?<!上)(?:禮拜|星期|週)[一二三四五六日天]|月[底中]`,
  `tomorrow|tonight|next (?:week|month)|${DAY}|\\d{1,2}(?:st|nd|rd|th)`,
);
