import { readConfig } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { type Directory, openDirectory, parseSignInName } from '#libs/directory';

/** With patience enough for a loaded machine, unless the settings say otherwise. */
export function directoryOf(settings: Record<string, string>) {
  return openDirectory(readConfig({ DIRECTORY_TIMEOUT_SECONDS: '30', ...settings }).directory)!;
}

/** The person, `'wrong'`, or a refusal's code. A fault rejects. */
export async function outcomeOf(directory: Directory, typed: string, password: string): Promise<any> {
  try {
    const { verify } = await directory.find(parseSignInName(typed));
    return (await verify(password)) ?? 'wrong';
  } catch (error) {
    if (error instanceof ApiError) return error.code;
    throw error;
  }
}
