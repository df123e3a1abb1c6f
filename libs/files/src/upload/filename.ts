import { extname } from 'node:path';

const MAX_CHARACTERS = 200;
const MAX_EXTENSION = 16;

/** Controls, and the direction marks with which `exe` can be made to read as `jpg`. */
const INVISIBLE = /[\p{Cc}\p{Surrogate}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function cleanFilename(sent: string | undefined): string {
  // Browsers write a quote in a file's name as %22, and macOS decomposes accents.
  const name = (sent ?? '').replace(INVISIBLE, '').replaceAll('%22', '"').normalize('NFC').trim();
  const characters = Array.from(name);
  if (characters.length <= MAX_CHARACTERS) return name || 'file';
  const extension = extname(name).length <= MAX_EXTENSION ? extname(name) : '';
  return characters.slice(0, MAX_CHARACTERS - extension.length).join('') + extension;
}
