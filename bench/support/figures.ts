/** Straight to the terminal: Jest would wrap `console.log` in a stack trace. */
export function print(line: string) {
  process.stdout.write(`${line}\n`);
}

export async function msOf(work: () => Promise<unknown>) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** By nearest rank: `percentile(times, 99)` is the p99. */
export function percentile(values: number[], rank: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1]!;
}

export type Target = { atMost: number } | { atLeast: number };

export function amount(value: number, unit: string) {
  const digits = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return `${value.toLocaleString('en', digits)}${unit === 'x' ? '' : ' '}${unit}`;
}

/** A miss is printed and fails nothing: the figures depend on the machine. */
function verdict(value: number, unit: string, target: Target | undefined) {
  if (!target) return '';
  const [words, bound, holds] =
    'atMost' in target
      ? ['at most', target.atMost, value <= target.atMost]
      : ['at least', target.atLeast, value >= target.atLeast];
  return ` (target ${words} ${amount(bound, unit)}: ${holds ? 'holds' : 'MISSED'})`;
}

export function printFigure(what: string, value: number, unit: string, target?: Target) {
  print(`${what}: ${amount(value, unit)}${verdict(value, unit, target)}`);
}

export function printRatio(
  what: string,
  { measured, baseline, unit }: { measured: number; baseline: number; unit: string },
  target?: Target,
) {
  const ratio = measured / baseline;
  const both = `${amount(measured, unit)} against ${amount(baseline, unit)}`;
  print(`${what}: ${both}, ${amount(ratio, 'x')}${verdict(ratio, 'x', target)}`);
}
