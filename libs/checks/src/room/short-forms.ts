import { isLongCode, keyOf } from '../values/codes.js';
import type { Code, Value } from '../values/value.js';

/** People call a LOT by its last digits, or by its first part. Tells each short form which of the room's codes it may be. */
export function markShortForms(values: readonly Value[]): void {
  const codes = new Map(
    values.flatMap((value) =>
      value.kind === 'code' && isLongCode(value) ? [[keyOf(value.runs), value]] : [],
    ),
  );
  const byEnding = new Map<string, Code[]>();
  const byOpening = new Map<string, Code[]>();
  for (const code of codes.values()) {
    if (code.runs.length > 2) file(byOpening, code.runs.slice(0, -1).join(''), code);
    const last = /^\d{2,14}$/.exec(code.runs.at(-1) ?? '')?.[0] ?? '';
    for (let length = Math.min(3, last.length); length > 0 && length <= last.length; length++)
      file(byEnding, last.slice(-length), code);
  }
  for (const value of values) {
    if (value.kind === 'quantity' && !value.unit && !value.counts)
      value.shortFor = byEnding.get(value.digits ?? '');
    if (value.kind !== 'code' || !isLongCode(value)) continue;
    const [only, another] = byOpening.get(keyOf(value.runs)) ?? [];
    if (only && !another) value.otherwise = [{ ...value, runs: only.runs }];
  }
}

function file(index: Map<string, Code[]>, key: string, code: Code): void {
  const alike = index.get(key);
  if (alike) alike.push(code);
  else index.set(key, [code]);
}
