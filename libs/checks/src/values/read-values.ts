import type { Folded } from '../text/fold.js';
import { readCodes, readLabels } from './codes.js';
import { readDates } from './dates.js';
import { readMembers } from './people.js';
import { readQuantities } from './quantities.js';
import type { Roster } from './roster.js';
import { Scanner } from './scanner.js';
import { type Company, readStrangers } from './strangers.js';
import { endingRange, readTimes } from './times.js';
import type { Value } from './value.js';

export interface Reading {
  /** In the order written. */
  values: Value[];
  /** The text with its values blanked out, place for place. */
  rest: string;
}

/** `1.`, `(2)`, `三、` or `Step 4:` where a line or a sentence begins. */
const LIST_NUMBER =
  /(?<=(?:^|[\n。;]|\. ) ?|\D: ?(?=[1一]\D))(?:\d{1,2}(?:[.)](?!\d|$)|、(?! ?\d))|[一二三四五六七八九十]、|(?:step|步骤) ?[\d一二三四五六七八九十]{1,2})|\([\d一二三四五六七八九十]\)/g;
const BULLET = /(?<=^|\n) ?-(?= )/g;

/** The values of a message, or of one of the room's facts. */
export function readGiven(folded: Folded, roster: Roster): Reading {
  return read(new Scanner(folded), roster);
}

/** The values of a statement, less whatever `ignored` finds. */
export function readClaimed(folded: Folded, company: Company, ignored: RegExp): Reading {
  const scanner = new Scanner(folded);
  for (const layout of [ignored, LIST_NUMBER, BULLET]) scanner.take(layout, () => []);
  const { values, rest } = read(scanner, company.roster, company);
  return { values: values.filter(({ doubtful }) => !doubtful), rest };
}

/** The order matters: 王一中 holds no number, 2025-12-01 is no code, and the 07 of WB-07 is no amount. */
function read(scanner: Scanner, roster: Roster, strangersTo?: Company): Reading {
  readMembers(scanner, roster);
  readDates(scanner);
  readTimes(scanner);
  readCodes(scanner);
  readLabels(scanner);
  if (strangersTo) readStrangers(scanner, strangersTo);
  readQuantities(scanner);

  const values = scanner.values.sort((a, b) => a.start - b.start);
  for (const [index, value] of values.entries()) {
    const last = values[index - 1];
    if (value.kind !== 'time' || !last) continue;
    const link = scanner.folded.text.slice(last.end, value.start);
    if (last.kind === 'date' && /^(?:[ ,的]{0,2}| at )$/.test(link)) value.days = last.days;
    if (last.kind === 'time' && /^ ?(?:[-~到至]|to) ?$/.test(link)) value.minutes = endingRange(last, value);
  }
  return { values, rest: scanner.rest };
}
