import { picture } from '#test/support/pictures.js';
import type { LocalFile } from './visitor.js';

export async function photo(name: string, width = 1200, height = 900): Promise<LocalFile> {
  return { name, mimeType: 'image/jpeg', buffer: await picture(width, height).jpeg().toBuffer() };
}

export function textFile(name: string, text = 'E-2041 heater over temperature\n'): LocalFile {
  return { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
}
