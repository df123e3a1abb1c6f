import type { SnapshotMessage } from '#libs/snapshot';
import { anyOf } from '../text/patterns.js';
import type { Acronym } from '../values/acronyms.js';
import { agrees, type Setting } from '../values/compare.js';
import type { Value } from '../values/value.js';

/** A message or one of the room's facts, read for what it can support. */
export interface Evidence {
  /** Folded. */
  text: string;
  /** Those written in it, and its sender and time. */
  values: Value[];
  acronyms: Acronym[];
  terms: ReadonlySet<string>;
  /** Those of the message that it answers or corrects. */
  context?: ReadonlySet<string>;
  isChinese: boolean;
  setting: Setting;
}

export interface Source extends Evidence {
  message: SnapshotMessage;
  /** Its place among the room's messages, in which deleted ones leave no gap. */
  position: number;
  /** The message that it replies to, or the question just before it. */
  answers?: Source;
}

export function gives(evidence: Evidence, claimed: Value): boolean {
  // Someone who is not of the room can only be found by the very name.
  if (claimed.kind === 'person' && claimed.candidates.length === 0) return names(evidence, claimed.name);
  return (
    evidence.values.some((given) => isMention(given, claimed, evidence.setting)) ||
    (claimed.otherwise?.every((part) => gives(evidence, part)) ?? false)
  );
}

export function mentionsOf({ values, setting }: Evidence, claimed: Value): Value[] {
  return values.filter((given) => isMention(given, claimed, setting));
}

function isMention(given: Value, claimed: Value, setting: Setting): boolean {
  return (
    agrees(claimed, given, setting) ||
    (given.otherwise?.some((part) => agrees(claimed, part, setting)) ?? false)
  );
}

/** Sam is not in "sample". */
export function names({ text }: Pick<Evidence, 'text'>, name: string): boolean {
  return (
    text.includes(name) &&
    (!/^[a-z]/.test(name) || new RegExp(`(?<![a-z])${anyOf([name])}(?![a-z])`).test(text))
  );
}
