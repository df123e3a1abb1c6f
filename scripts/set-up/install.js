import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.js';

/** An npm passes its flags on to its scripts, and these would send our install elsewhere, or nowhere. */
const WHATEVER_THE_CALLER_ASKED = ['--global=false', '--location=project', '--dry-run=false'];

export function installWhatIsMissing() {
  // npm writes its own record last, so an interrupted install has none.
  const installed = packagesIn('node_modules/.package-lock.json');
  const upToDate = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
  if (upToDate) return;

  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Packages are missing. Run this through npm: npm run build');
  // No package needs its install script, and one of them would report the install to its maker.
  run('Installing packages', [
    npm,
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    ...WHATEVER_THE_CALLER_ASKED,
  ]);
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}
