import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';

const root = import.meta.dirname;
const server = `http://127.0.0.1:${process.env.PORT ?? 3000}`;

/** Compresses each asset once here, so that the server never has to. */
const precompress = {
  name: 'precompress',
  writeBundle({ dir }, bundle) {
    for (const name of Object.keys(bundle).filter((name) => name.startsWith('assets/'))) {
      writeFileSync(join(dir, `${name}.gz`), gzipSync(readFileSync(join(dir, name)), { level: 9 }));
    }
  },
};

export default defineConfig({
  root,
  plugins: [precompress],
  resolve: { alias: [{ find: /^#libs\/(.*)$/, replacement: join(root, '../../libs/$1/src/index.ts') }] },
  build: {
    outDir: join(root, '../../dist/web'),
    emptyOutDir: true,
    // The Content-Security-Policy refuses data: URLs.
    assetsInlineLimit: 0,
    // A browser test holds the real budget, which is in gzipped bytes.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      // The libraries' 'use client' is for server components, of which there are none.
      checks: { moduleLevelDirective: false },
    },
  },
  server: {
    proxy: { '^/(api|admin|socket\\.io)/': { target: server, ws: true } },
  },
});
