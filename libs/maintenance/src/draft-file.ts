import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { type FileHandle, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { StartupError } from '#libs/config';

/** By default readable by its owner alone; under a name beside `path` that nothing takes for the real thing. */
export async function openBeside(path: string, mode = 0o600): Promise<{ name: string; handle: FileHandle }> {
  const name = `${path}.${randomBytes(4).toString('hex')}.partial`;
  return { name, handle: await open(name, 'wx+', mode) };
}

/** The file appears whole and durable, or not at all. */
export async function writeWhole<Result>(
  path: string,
  { overwrite, mode }: { overwrite: boolean; mode?: number },
  write: (draft: FileHandle) => Promise<Result>,
): Promise<Result> {
  const assertVacant = (): void => {
    if (!overwrite && existsSync(path)) {
      throw new StartupError(`${path} exists. Give another name, or --force to replace it.`);
    }
  };
  assertVacant();
  if (!existsSync(dirname(path))) throw new StartupError(`There is no folder ${dirname(path)}.`);

  const { name, handle } = await openBeside(path, mode);
  try {
    const result = await write(handle);
    await handle.sync();
    await handle.close();
    assertVacant();
    await rename(name, path);
    await flushFolder(dirname(path));
    return result;
  } finally {
    await handle.close();
    await rm(name, { force: true });
  }
}

/** Makes a new name durable where that can be asked for: not on Windows, nor on some network shares. */
async function flushFolder(folder: string): Promise<void> {
  await open(folder)
    .then((handle) => handle.sync().finally(() => handle.close()))
    .catch(() => undefined);
}
