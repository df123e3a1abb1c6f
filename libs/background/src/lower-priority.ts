import { readdirSync } from 'node:fs';
import { constants, setPriority } from 'node:os';

/** Not the lowest, at which a machine that is busy with other things would never finish a report. */
const PRIORITY = constants.priority.PRIORITY_BELOW_NORMAL;

export function lowerPriority(pid: number): void {
  try {
    setPriority(pid, PRIORITY);
    if (process.platform !== 'linux') return;
    // Linux gives each thread a priority of its own. Those that start later inherit the first's.
    for (const thread of readdirSync(`/proc/${pid}/task`)) setPriority(Number(thread), PRIORITY);
  } catch {
    // It has ended, is lower already, or runs in a sandbox that forbids this. The work is done all the same.
  }
}
