import { readdir, readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { InputError } from '../input-error.js';
import type { Incident } from './incident.js';
import { parseIncident } from './parse-incident.js';

/** The `.txt` files of a folder, by name: those in `only`, or all when it is empty. */
export async function loadIncidents(folder: string, only: string[] = []): Promise<Incident[]> {
  const entries = await readdir(folder).catch((cause: unknown) => {
    throw new InputError(`Cannot read the folder ${folder}`, { cause });
  });
  const files = entries.filter((file) => /^[^.].*\.txt$/i.test(file)).sort();
  if (files.length === 0) throw new InputError(`${folder} has no .txt files`);

  const names = files.map((file) => parse(file).name);
  const unknown = only.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`There is no incident "${unknown}". Choose from: ${names.join(', ')}`);
  }
  const chosen = files.filter((file) => only.length === 0 || only.includes(parse(file).name));
  return Promise.all(
    chosen.map(async (file) => parseIncident(file, decode(file, await readFile(join(folder, file))))),
  );
}

function decode(file: string, bytes: Buffer): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${file} is not in UTF-8. Save it as UTF-8.`);
  }
}
