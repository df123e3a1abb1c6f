import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.js';

/** npm passes its flags on to scripts. These would send our install elsewhere, skip it, or have it refused. */
const CALLERS_FLAG = /^npm_config_(global|location|dry_run|allow_scripts)$/i;

export function installWhatIsMissing() {
  // npm writes its own record last, so an interrupted install has none.
  const installed = packagesIn('node_modules/.package-lock.json');
  const upToDate = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
  if (upToDate) return;

  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Packages are missing. Run this through npm: npm run build');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !CALLERS_FLAG.test(name)));
  // No package needs its install script, and one of them would report the install to its maker.
  run(
    'Installing packages',
    [npm, 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'],
    env,
  );
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}
