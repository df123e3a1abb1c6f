import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * `npm install -g <git URL>` runs a second npm in a temporary clone, which inherits `-g` and so replaces the folder
 * being installed with a link to that clone (npm/cli#6984). This puts a folder back.
 *
 * Nothing is in it yet, thanks to the one entry in `bundleDependencies`: npm unpacks a package that bundles anything
 * before that package's dependencies, rather than at the same time.
 */
export function undoGlobalLink() {
  const {
    _PACOTE_NO_PREPARE_: inClone,
    npm_config_global_prefix: prefix,
    npm_package_name: name,
  } = process.env;
  if (!inClone || !prefix || !name) return;

  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(folder) || realpathSync(folder) !== process.cwd()) return;
  unlinkSync(folder);
  mkdirSync(folder);
}
