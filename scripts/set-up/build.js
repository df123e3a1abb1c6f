import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';

// Types are checked by `npm run typecheck`; a start need not wait for that.
const VITE_BUILD = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn'];

const SERVER_APPS = readdirSync('apps')
  .filter((name) => name !== 'web')
  .map((name) => join('apps', name));

/** @type {{ name: string, inputs: string[], outputs: string[], build: () => void }[]} */
const TARGETS = [
  {
    name: 'server',
    inputs: [...SERVER_APPS, 'libs', 'scripts/server-bundle', 'tsconfig.json'],
    outputs: ['dist/apps', 'dist/libs'],
    build() {
      run('Building the server', [...VITE_BUILD, '--config', 'scripts/server-bundle/vite.config.js']);
      cpSync('libs/sample/src/pictures', 'dist/libs/sample/src/pictures', { recursive: true });
    },
  },
  {
    name: 'web',
    inputs: ['apps/web', 'libs/contracts', 'libs/time', 'tsconfig.json'],
    outputs: ['dist/web'],
    build() {
      run('Building the web app', [...VITE_BUILD, 'apps/web']);
    },
  },
];

export function buildWhatChanged() {
  for (const { name, inputs, outputs, build } of TARGETS) {
    const stamp = `dist/.${name}-built-from`;
    const sources = fingerprint([...inputs, 'package-lock.json']);
    // The outputs count too, so that no stray or damaged file is run or packed.
    const state = () => `${sources} ${fingerprint(outputs.filter(existsSync))}`;
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) continue;
    for (const output of outputs) rmSync(output, { recursive: true, force: true });
    build();
    writeFileSync(stamp, state());
  }
}

/** @param {string[]} paths Files and folders. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder)) {
    if (!file.endsWith('.spec.ts')) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}
