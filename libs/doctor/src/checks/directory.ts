import type { Config } from '#libs/config';
import { openDirectory } from '#libs/directory';
import { type Findings, ok, skipped, warning } from '../finding.js';

export async function* checkDirectory(config: Config): Findings {
  const directory = openDirectory(config.directory);
  if (!directory) {
    yield skipped('None is set (LDAP_URL, AD_API_URL): people sign in with local accounts');
    return;
  }
  const { proved, warnings } = await directory.check();
  yield ok([directory.description, ...proved].join('\n'));
  yield* warnings.map((text) => warning(text));
}
