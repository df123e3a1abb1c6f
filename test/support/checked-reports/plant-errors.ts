import { toSimplified } from '#libs/chinese';
import type { Marked, Sample } from './sample.js';

// Nothing here comes from the checker: what counts as a value is what the samples mark as one.

export interface Planted {
  /** What was changed. "Of the room" means that the wrong value is right somewhere else in it. */
  kind: string;
  statement: Marked;
}

type Random = <T>(choices: readonly T[]) => T;

const MARK = /\{([#~=:/@])(.+?)\}/g;

const CONFUSABLE_UNITS = [
  ['°C', '°F', '%', 'kPa'],
  ['秒', '分鐘', '小時', '天'],
  ['seconds', 'minutes', 'hours', 'days'],
  ['g', 'kg', 'mg', 'ml'],
  ['mm', 'cm', 'μm', 'mil'],
  ['片', '箱', '批', '公斤'],
  ['A', 'V', 'W'],
  ['MPa', 'kPa', 'psi'],
];
const ALSO_SPELT: Record<string, string> = {
  '℃': '°C',
  度: '°C',
  h: 'hours',
  hour: 'hours',
  minute: 'minutes',
  min: 'minutes',
  grams: 'g',
  公克: 'g',
  microns: 'μm',
};
const SPELT_NUMBERS = [
  ['two', 'three', 'four', 'five', 'six', 'eight', 'ten', 'twelve', 'twenty'],
  ['兩', '三', '四', '五', '六', '八', '十二', '二十'],
];
const ACRONYMS = ['AOI', 'MES', 'ERP', 'XRF', 'CMM', 'WMS', 'DSC', 'TGA', 'EAP', 'RTO'];
const STRANGERS = {
  han: [
    '何俊賢',
    '周怡君',
    '羅文彬',
    '高志遠',
    '曾國樑',
    '沈佳蓉',
    '葉經理',
    '潘工',
    '方啟明',
    '杜若瑄',
    '賴昀蓁',
    '簡碩亨',
    '游舒涵',
    '馬駿',
    '蕭組長',
    '呂紹群',
    '田沛恆',
    '阿坤',
    '葉芳瑜',
    '鍾秉叡',
    '唐可馨',
    '傅柏勳',
    '石宗穎',
    '范姜皓',
  ],
  latin: [
    'Karen Walsh',
    'Miguel Ortiz',
    'Steve',
    'Anil Gupta',
    'Joanna Reyes',
    'Mr. Dawson',
    'Yusuf Demir',
    'Colleen',
    'Hiro Tanaka',
    'Bianca Rossi',
    'Trevor',
    'Fatou Diallo',
    'Lars Eriksen',
  ],
};

export function plain({ text }: Marked): string {
  return text.replace(MARK, '$2');
}

/** Each error that can be made in a statement, one at a time. */
export function errorsIn(statement: Marked, sample: Sample, pick: Random): Planted[] {
  return [
    ...valueErrors(statement, sample, pick),
    ...timeErrors(statement, sample, pick),
    ...citationErrors(statement, sample, pick),
  ];
}

export function seeded(seed: number): Random {
  let state = seed;
  return (choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)]!;
  };
}

function valueErrors(statement: Marked, { snapshot, reports }: Sample, pick: Random): Planted[] {
  const marksOfRoom = reports.flat().flatMap(({ text }) => [...text.matchAll(MARK)]);
  const people = snapshot.members.map(({ display_name }) => display_name);

  return [...statement.text.matchAll(MARK)].flatMap(({ 0: whole, 1: mark, 2: value = '', index }) => {
    const others = marksOfRoom
      .filter((other) => other[1] === mark && other[2] !== value)
      .map((other) => other[2]!);
    const changes: Record<string, () => Record<string, string | undefined>> = {
      '#': () => ({
        number: changedNumber(value, pick),
        'number of the room': /\d/.test(value)
          ? pick(others.filter((other) => /\d/.test(other) && amountOf(other) !== amountOf(value)))
          : undefined,
      }),
      '~': () => ({ unit: changedUnit(value, pick) }),
      '=': () => ({
        code: /\d/.test(value)
          ? changedDigit(value, pick)
          : pick(ACRONYMS.filter((other) => other !== value)),
        'code of the room': pick(others.filter((other) => shapeOf(other) === shapeOf(value))),
      }),
      ':': () => ({ time: changedDigit(value, pick, /\d(?=\D*$)|\d(?=:)/g) }),
      '/': () => ({ date: changedDigit(value, pick, /\d(?=\D*$)/g) }),
      '@': () => ({
        name: pick(STRANGERS[/[a-z]/.test(value) ? 'latin' : 'han']),
        'name of the room': pick(people.filter((person) => !mayBeOnePerson(person, value))),
      }),
    };
    return Object.entries(changes[mark!]!()).flatMap(([kind, wrong]) => {
      const text = `${statement.text.slice(0, index)}${wrong}${statement.text.slice(index + whole.length)}`;
      return wrong === undefined ? [] : [{ kind, statement: { ...statement, text } }];
    });
  });
}

function timeErrors(statement: Marked, { reports }: Sample, pick: Random): Planted[] {
  const { time, sources } = statement;
  if (time === '') return [];
  const shifted = (minutes: number) => {
    const at = new Date(Date.parse(`${time.length > 5 ? '' : '2025-01-01 '}${time}Z`) + minutes * 60_000);
    return at.toISOString().slice(0, 16).replace('T', ' ').slice(-time.length);
  };
  const others = reports
    .flat()
    .filter(
      (other) =>
        other.time !== '' && other.time !== time && !other.sources.some((seq) => sources.includes(seq)),
    );
  return Object.entries({
    time: shifted(pick([-60, -30, -10, -5, 3, 7, 15, 60, 720])),
    'time of the room': pick(others).time,
    ...(time.length > 5 && { date: shifted(pick([-1440, 1440])) }),
  }).map(([kind, wrong]) => ({ kind, statement: { ...statement, time: wrong } }));
}

function citationErrors(statement: Marked, { snapshot }: Sample, pick: Random): Planted[] {
  const { sources } = statement;
  if (sources.length === 0) return [];
  const others = snapshot.messages.map(({ seq }) => seq).filter((seq) => !sources.includes(seq));
  const distanceOf = (seq: number) => Math.abs(seq - sources[0]!);
  const next = others.toSorted((a, b) => distanceOf(a) - distanceOf(b)).slice(0, 2);
  const lost = pick(sources);
  return [
    ...[pick(others), pick(next), 900].map((wrong) => ({ kind: 'citation', sources: [wrong] })),
    ...(sources.length > 1
      ? [
          {
            kind: 'one citation of several',
            sources: sources.map((seq) => (seq === lost ? pick(others) : seq)),
          },
        ]
      : []),
  ].map(({ kind, sources: wrong }) => ({ kind, statement: { ...statement, sources: wrong } }));
}

function changedNumber(value: string, pick: Random): string {
  if (!/\d/.test(value))
    return pick(
      SPELT_NUMBERS[/[a-z]/i.test(value) ? 0 : 1]!.filter((other) => other !== value.toLowerCase()),
    );
  const amount = amountOf(value);
  const slips = [
    changedDigit(value, pick),
    changedDigit(value, pick),
    `1${value}`,
    String(Number((amount * pick([10, 0.1])).toPrecision(9))),
  ];
  return pick(slips.filter((slip) => amountOf(slip) !== amount));
}

function changedDigit(value: string, pick: Random, digits = /\d/g): string {
  const { 0: digit, index } = pick([...value.matchAll(digits)]);
  return `${value.slice(0, index)}${pick([...'123456789'].filter((other) => other !== digit))}${value.slice(index + 1)}`;
}

function changedUnit(value: string, pick: Random): string {
  const unit = ALSO_SPELT[value] ?? value;
  const group = CONFUSABLE_UNITS.find((units) => units.includes(unit)) ?? ['kg', 'mm', '%'];
  return pick(group.filter((other) => other !== unit));
}

function amountOf(value: string): number {
  return Number(value.replaceAll(',', ''));
}

function shapeOf(code: string): string {
  return code.replace(/[a-z]/gi, 'A').replace(/\d/g, '9');
}

/** By a shared word or character. */
function mayBeOnePerson(a: string, b: string): boolean {
  const partsOf = (name: string): string[] => toSimplified(name).match(/[a-z]+|\S/gi) ?? [];
  return partsOf(a).some((part) => partsOf(b).includes(part));
}
