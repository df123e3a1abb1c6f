import { anyOf, listOf, pattern } from '../text/patterns.js';
import { amountOf, NUMERAL_START, SMALL_NUMERAL } from './numerals.js';
import type { Found, Scanner } from './scanner.js';
import { UNIT } from './units.js';
import type { Code, Label, Value } from './value.js';

const TOKEN = pattern`(?<![a-z\d])[a-z\d]+(?:(?:[-_]|(?<=\d)\.(?=\d))[a-z\d]+)*`;

/** Names of methods, substances and units, which a writer may use though nobody in the room did. */
const JARGON = new Set(
  listOf(
    '8d 5s 6s 4m 4m1e 5m1e 5why 5-why 5-whys 5w1h 5w2h 2d 3d n2 o2 h2 co2 h2o h2o2 h2s h2so4 nh3 so2 cl2 o3 cm2 mm2 cm3 mm3',
  ),
);

const NUMBERED_THINGS = anyOf(
  listOf(`line machine station zone oven press tank pump chiller boiler compressor cavity bay dock building
    floor head nozzle spindle chamber cell lane room furnace reactor bonder tester conveyor robot mold mould
    feeder slot rack gate door valve fan tower filler mixer dryer extruder port channel axis area warehouse
    aisle shelf printer camera scanner tool kiln silo hopper lathe mill booth bath stage heater motor sensor capper packer`),
);

/** Line 3 may be press 3, but lane 3 is not. */
const ANY_MACHINE = new Set<string | undefined>(['line', 'machine', 'station', 'area']);

const MEASURED = anyOf(
  listOf(
    `cpk ppk ph ng ok qty hold spec no min max avg mean peak temp yield total target limit speed brix fail pass`,
  ),
);

/** Words that people type against a number or a code without making them part of it, and any symbol, as in Ra0.4. */
const LEADING_WORD = new RegExp(
  `^(?:lot[-_]?|(?:${MEASURED}|${NUMBERED_THINGS})[-_]?(?=\\d)|x(?=\\d{1,3}$)|[ad]c(?=\\d{1,3}v$)|[a-z]{1,2}(?=[\\d.]+[mcu]m$)|[a-z]{2,}(?=\\d\\.\\d+[a-z]*$))`,
);
const TRAILING_WORDS = /(?:[-_](?:[a-z]{4,20}|way|pin|ply|bit)){1,4}$/;
const AMOUNTS = new RegExp(
  String.raw`^(?:\d+(?:\.\d+)?(?:k|st|nd|rd|th|-?${UNIT})?(?:[-x]|(?<=[a-z])(?=\d)|$)){1,3}$`,
);
/** No code is a short decimal and letters, so these are a unit, known or not. */
const DECIMAL_AMOUNT = /^\d{1,3}\.\d+[a-z]{2,6}$/;
/** 260415C and 25188A are LOTs, not a temperature and a current. */
const LETTERED = /^\d{5,}[a-f]$/;
const MAX_CODE_LENGTH = 64;

const ORDINALS = listOf('first second third fourth fifth sixth seventh eighth ninth tenth');

const HAN_LABEL = pattern`
  第 ?(?<ordinal>${SMALL_NUMERAL})(?![\d百千])(?<counted> ?[次天步批个时阶轮版日周方])?
  |${NUMERAL_START}(?<numbered>\d{3,4}|${SMALL_NUMERAL}) ?(?:号|#(?!\d))
  |${NUMERAL_START}(?<!\d )(?<named>${SMALL_NUMERAL}) ?(?:[线厂楼区站槽栋]|机(?!台)|车间)`;
const LATIN_LABEL = pattern`
  (?:\b(?<thing>${NUMBERED_THINGS})s?[ -]?(?:no\.? ?|#)?|\bno\. ?|#)(?<name>\d{1,4})(?![\d%°]|[.,]\d| ?${UNIT})`;
const FLOOR = pattern`(?<![a-z\d.])(?<name>[1-9])f\b`;
const LATIN_ORDINAL = pattern`\b(?:(?<digits>\d{1,3})(?:st|nd|rd|th)|${anyOf(ORDINALS)})\b`;
const LETTER_LABEL = pattern`(?<![a-z\d°'/-]|\d )[a-z](?![a-z\d'/-])`;
const AFTER_THING = new RegExp(`\\b(?:${NUMBERED_THINGS}|shift|phase|side) $`);

export function readCodes(scanner: Scanner): void {
  scanner.take(TOKEN, (found) => {
    if (!/\d/.test(found.text)) return null;
    if (JARGON.has(found.text)) return [];
    const code = codeIn(found);
    return code && [code];
  });
}

export function readLabels(scanner: Scanner): void {
  scanner.take(HAN_LABEL, (found) => [hanLabel(found)]);
  scanner.take(LATIN_LABEL, (found) => {
    const { name, thing } = found.groups;
    return [
      {
        ...label(Number(name), found),
        thing: ANY_MACHINE.has(thing) ? undefined : thing?.replace('mould', 'mold'),
      },
    ];
  });
  scanner.take(FLOOR, (found) => [label(Number(found.groups.name), found)]);
  scanner.take(LATIN_ORDINAL, (found) => {
    const { digits } = found.groups;
    return [
      { ...label(digits ? Number(digits) : ORDINALS.indexOf(found.text) + 1, found), doubtful: !digits },
    ];
  });
  scanner.take(LETTER_LABEL, (found) => {
    if (/^ ?批/.test(found.after) || /\b(?:lot|batch) $/.test(found.before))
      return [
        { ...label(found.text, found), thing: 'lot', doubtful: !scanner.folded.isCapital(found.start) },
      ];
    const thing = AFTER_THING.exec(found.before)?.[0] ?? '';
    const isNamed = thing !== '' || /^ ?[线栋区槽班厂仓相]/.test(found.after);
    const isCapital = scanner.folded.isCapital(found.start);
    return isNamed || isCapital
      ? [
          {
            ...label(found.text, found),
            start: found.start - thing.length,
            doubtful: !(isNamed && isCapital),
          },
        ]
      : null;
  });
}

function codeIn({ text, start }: Found): Code | null {
  const lead = LEADING_WORD.exec(text)?.[0] ?? '';
  const body = text.slice(lead.length).replace(TRAILING_WORDS, '');
  const isCode = /[a-z]/.test(body)
    ? /\d/.test(body) &&
      (body.length > MAX_CODE_LENGTH ||
        LETTERED.test(body) ||
        !(AMOUNTS.test(body) || DECIMAL_AMOUNT.test(body)))
    : isSerial(body);
  if (!isCode) return null;
  const from = start + lead.length;
  return { kind: 'code', start: from, end: from + body.length, runs: body.match(/[a-z]+|[\d.]+/g) ?? [] };
}

/** 2312-07 is a code, and 20-25 a range. */
function isSerial(body: string): boolean {
  const [first = '', second, third] = body.split(/[-_]/);
  if (second === undefined) return first.split('.').length > 2 || first.length > 14;
  return third !== undefined || /^0\d/.test(second) || (first.length > 3 && Number(second) < Number(first));
}

function hanLabel(found: Found): Value {
  const { ordinal, counted, numbered, named } = found.groups;
  const number = amountOf(ordinal ?? numbered ?? named ?? '');
  // A writer counts attempts and days for itself, and 第一時間 or 一線人員 counts nothing.
  const doubtful = counted !== undefined || (ordinal ?? named) === '一';
  const mayBeDate =
    numbered !== undefined && /^(?:[以之]?[前后]|[到出交要才早上下晚起]|\P{L}|$)/u.test(found.after);
  const { start, end } = found;
  return {
    ...label(number, found),
    doubtful,
    otherwise: mayBeDate ? [{ kind: 'date', start, end, days: [{ day: number }] }] : undefined,
  };
}

function label(name: number | string, { start, end }: Found): Label {
  return { kind: 'label', start, end, name: String(name) };
}

/** The same for every way to write one code: WB-07, wb07 and WB7. */
export function keyOf(runs: readonly string[]): string {
  const [letters = '', digits = ''] = runs;
  return isNumbered(runs) ? `${letters}${Number(digits)}` : runs.join('');
}

/** Letters and one short number, as a machine has. People call it by the number alone. */
export function isNumbered(runs: readonly string[]): boolean {
  return runs.length === 2 && /^[a-z]+ \d{1,2}$/.test(runs.join(' '));
}

/** A LOT, an order or a part: there are usually several, and little else tells them apart. */
export function isLongCode(value: Value): boolean {
  return value.kind === 'code' && !isNumbered(value.runs);
}

/** Alike for codes of one series: A2312-07 and B2401-11, or WB-03 and WB-12 but not PC-02. */
export function seriesOf(code: Code): string {
  return isNumbered(code.runs) ? (code.runs[0] ?? '') : shapeOf(code);
}

/** Alike for any two machines, too. */
export function shapeOf({ runs }: Code): string {
  return isNumbered(runs)
    ? 'numbered'
    : runs
        .join('')
        .replace(/[a-z]+/g, 'a')
        .replace(/\d/g, '9');
}
