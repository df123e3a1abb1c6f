import { spawnSync } from 'node:child_process';

/**
 * Runs a Node program to its end. All it says goes to stderr: stdout is for the result of `npm pack` or a command.
 * @param {string} purpose
 * @param {string[]} program The script and its arguments.
 */
export function run(purpose, program, env = process.env) {
  console.error(`${purpose}…`);
  const { status } = spawnSync(process.execPath, program, {
    env,
    stdio: ['inherit', process.stderr, process.stderr],
  });
  if (status !== 0) throw new Error(`${purpose} failed; the lines above say why.`);
}
