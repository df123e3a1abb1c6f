import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { StartupError } from './startup-error.js';

/** The process's environment, over the settings of a `.env` file if there is one. */
export function loadEnvironment(path = '.env'): NodeJS.ProcessEnv {
  const fromFile = existsSync(path) ? parseEnv(decode(readFileSync(path), path).replace(/\r\n?/g, '\n')) : {};
  return { ...fromFile, ...process.env };
}

/** Notepad and PowerShell save with a byte-order mark, in UTF-16, or in Big5 on a Taiwanese Windows. */
function decode(bytes: Buffer, path: string): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  for (const encoding of marked ? [marked] : ['utf-8', 'big5']) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
      // GBK read as Big5 raises no error, but mostly lands in the private-use area.
      const garbled = text.includes('\0') || (encoding === 'big5' && /\p{Co}/u.test(text));
      if (!garbled) return text;
    } catch {
      continue;
    }
  }
  throw new StartupError(`${path} is in an encoding that cannot be recognised. Save it as UTF-8.`);
}
