import { spawnSync } from 'node:child_process';

/**
 * Runs a Node program to its end, on this terminal.
 * @param {string} purpose
 * @param {string[]} program The script and its arguments.
 */
export function run(purpose, program) {
  console.log(`${purpose}…`);
  const { status } = spawnSync(process.execPath, program, { stdio: 'inherit' });
  if (status !== 0) throw new Error(`${purpose} failed; the lines above say why.`);
}
