import { createInterface } from 'node:readline/promises';
import { buffer } from 'node:stream/consumers';
import { StartupError } from '#libs/config';

/** From standard input: asked for twice and unseen on a terminal, and otherwise its one line. */
export async function readPassword(): Promise<string> {
  if (!process.stdin.isTTY) return passwordIn(await buffer(process.stdin));

  // With no output of its own, readline echoes nothing.
  const terminal = createInterface({ input: process.stdin, terminal: true });
  terminal.on('SIGINT', () => process.kill(process.pid, 'SIGINT'));
  const lines = terminal[Symbol.asyncIterator]();
  async function ask(prompt: string): Promise<string> {
    process.stderr.write(prompt);
    const line = await lines.next();
    process.stderr.write('\n');
    if (line.done) throw new StartupError('No password was given.');
    return line.value;
  }
  try {
    const password = await ask('New password: ');
    if (password !== (await ask('Once more: '))) throw new StartupError('The two passwords differ.');
    return password;
  } finally {
    terminal.close();
  }
}

/** A wrong guess at the encoding would set a password that nobody can type, so only Unicode is read. */
export function passwordIn(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const password = new TextDecoder(encoding).decode(bytes).replace(/[\r\n]+$/, '');
  if (password === '') throw new StartupError('Standard input holds no password.');
  if (/[\r\n]/.test(password)) throw new StartupError('Standard input must hold one line, the password.');
  if (/[\0\uFFFD]/.test(password)) throw new StartupError('The password on standard input must be in UTF-8.');
  return password;
}
