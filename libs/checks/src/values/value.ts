import type { Unit } from './units.js';

export interface Span {
  start: number;
  end: number;
}

interface Written extends Span {
  /** It may be only a word, like the 一 of 一支. It can support a statement, but is never asked of one. */
  doubtful?: boolean;
  /** Another way to read the same characters: 3/20 is a date, or else a 3 and a 20. */
  otherwise?: Value[];
}

export interface Quantity extends Written {
  kind: 'quantity';
  amount: number;
  unit: Unit | null;
  /** As in "fell by 5", which may also be written -5. */
  falling?: boolean;
  /** An English plural follows, as in "260 cups", so it is no measure and no machine's number. */
  counts?: boolean;
  /** A whole number's digits, with any leading zero: 07 may be short for A2312-07. */
  digits?: string;
  /** The Latin word before it: "WB 07" may be WB-07. */
  prefix?: string;
  /** The Latin word after it: "12 NTU" may be typed 12NTU, which looks like a code. */
  suffix?: string;
  /** The room's codes that end in these digits: 58812 for WO-58812. */
  shortFor?: Code[];
}

/** A LOT, a machine, a part or an alarm. */
export interface Code extends Written {
  kind: 'code';
  /** Its runs of letters and of digits: a, 2312, 07. */
  runs: string[];
}

/** What tells one line, machine or station from the next: the 3 of 3號機, the B of Line B. */
export interface Label extends Written {
  kind: 'label';
  name: string;
  /** What kind of thing is meant, where that is plain: `lane`, `lot`. */
  thing?: string;
}

export interface Day {
  year?: number;
  month?: number;
  day?: number;
  /** From 0 for Sunday. */
  weekday?: number;
}

export interface CalendarDate extends Written {
  kind: 'date';
  /** Each day that it may mean. */
  days: Day[];
}

export interface ClockTime extends Written {
  kind: 'time';
  /** Since midnight. There are two when nothing tells morning from afternoon. */
  minutes: number[];
  /** Empty when no date goes with it. */
  days: Day[];
  approximate?: boolean;
}

export interface Person extends Written {
  kind: 'person';
  /** The display name of everyone whom it may mean. Empty for a name that is not of the room. */
  candidates: string[];
  name: string;
  /** Something is put in their mouth, which a message that only names them does not support. */
  speaks?: boolean;
}

export type Value = Quantity | Code | Label | CalendarDate | ClockTime | Person;
