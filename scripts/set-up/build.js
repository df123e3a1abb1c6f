import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';

const SERVER_APPS = readdirSync('apps')
  .filter((name) => name !== 'web')
  .map((name) => join('apps', name));

/** @type {{ name: string, inputs: string[], build: () => void }[]} */
const TARGETS = [
  {
    name: 'server',
    inputs: [...SERVER_APPS, 'libs', 'tsconfig.json', 'tsconfig.build.json'],
    build() {
      // Types are checked by `npm run typecheck`; a start need not wait for that.
      run('Building the server', [
        'node_modules/typescript/bin/tsc',
        '-p',
        'tsconfig.build.json',
        '--noCheck',
      ]);
      cpSync('libs/sample/src/pictures', 'dist/libs/sample/src/pictures', { recursive: true });
    },
  },
  {
    name: 'web',
    inputs: ['apps/web', 'libs/contracts', 'libs/time', 'tsconfig.json'],
    build() {
      run('Building the web app', [
        'node_modules/vite/bin/vite.js',
        'build',
        'apps/web',
        '--logLevel',
        'warn',
      ]);
    },
  },
];

export function buildWhatChanged() {
  for (const { name, inputs, build } of TARGETS) {
    const stamp = `dist/.${name}-built-from`;
    const current = fingerprint([...inputs, 'package-lock.json']);
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) continue;
    build();
    writeFileSync(stamp, current);
  }
}

/** @param {string[]} inputs Files and folders. */
function fingerprint(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) {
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
