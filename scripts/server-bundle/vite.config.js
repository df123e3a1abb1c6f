// The server is bundled with its packages: Node spends longer finding and opening their 3,000 files than running them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { keepLocations } from './keep-locations.js';
import { loadLess } from './load-less.js';

const root = join(import.meta.dirname, '..', '..');

/** An app's program, or a report template, which is found by listing its folder. */
const ENTRY = /^apps\/(?!web\/)[^/]+\/src\/main\.ts$|\.template\.ts$/;

const entries = ['apps', 'libs']
  .flatMap((top) =>
    readdirSync(join(root, top), { recursive: true, encoding: 'utf8' }).map(
      (path) => `${top}/${path.replaceAll('\\', '/')}`,
    ),
  )
  .filter((path) => ENTRY.test(path));

export default defineConfig({
  root,
  publicDir: false,
  envDir: false,
  plugins: [keepLocations(root), loadLess],
  resolve: { alias: [{ find: /^#(apps|libs)\/(.*)$/, replacement: join(root, '$1/$2/src/index.ts') }] },
  ssr: {
    noExternal: true,
    // Native code is found beside its package. The HEIC decoder is LGPL, and so must stay replaceable.
    external: ['sharp', 'msgpackr-extract', 'heic-decode'],
  },
  build: {
    ssr: true,
    target: 'node20.19',
    outDir: 'dist',
    emptyOutDir: false,
    sourcemap: true,
    license: { fileName: 'libs/bundled-licenses.md' },
    rolldownOptions: {
      input: Object.fromEntries(entries.map((path) => [path.replace(/\.ts$/, ''), path])),
      // Bull Board would find its pages through `eval`, were it not told where they are.
      checks: { eval: false, pluginTimings: false },
      output: {
        chunkFileNames: 'libs/chunks/[name]-[hash].js',
        // Nest and TypeORM know providers, entities and migrations by their classes' names.
        keepNames: true,
        // V8 keeps the source in memory, at two bytes a character if any of it is Chinese.
        charset: 'ascii',
        comments: false,
        sourcemapExcludeSources: true,
      },
    },
  },
});
