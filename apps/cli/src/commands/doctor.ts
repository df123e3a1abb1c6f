import { type Config, StartupError } from '#libs/config';
import { type Diagnosis, examine, type Finding } from '#libs/doctor';
import { existingDatabase } from '../database-access.js';
import type { Lifetime } from '../lifetime.js';

const MARKS: Record<Finding['level'], string> = { ok: 'ok', skipped: '-', warning: 'WARN', failure: 'FAIL' };
const INDENT = ' '.repeat(8);

export async function doctor(readSettings: () => Config, lifetime: Lifetime): Promise<void> {
  const diagnoses = examine(readSettings, (config) => existingDatabase(config, lifetime), lifetime.signal);

  const findings: Finding[] = [];
  for await (const diagnosis of diagnoses) {
    print(diagnosis);
    findings.push(...diagnosis.findings);
  }

  const count = (level: Finding['level']): number => findings.filter((found) => found.level === level).length;
  const tally = `\nFailures: ${count('failure')}. Warnings: ${count('warning')}.`;
  if (count('failure') > 0) throw new StartupError(tally);
  console.log(tally);
}

function print({ part, findings }: Diagnosis): void {
  console.log(part);
  for (const { level, text, fix } of findings) {
    const lines = fix ? `${text}\nFix: ${fix}` : text;
    console.log(`  ${MARKS[level].padEnd(6)}${lines.replaceAll('\n', `\n${INDENT}`)}`);
  }
}
