import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The path of a system program that a suite needs, under the first of its names that is on PATH.
 * Without it the suite should skip itself; in CI that is a failure instead.
 */
export function systemProgram(debianPackage: string, names = [debianPackage]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (path) return path;

  const advice = `${debianPackage} is missing. Install it with: sudo apt-get install ${debianPackage}`;
  if (process.env.CI === 'true') throw new Error(advice);
  process.stderr.write(`A suite is left out: ${advice}\n`);
  return undefined;
}
