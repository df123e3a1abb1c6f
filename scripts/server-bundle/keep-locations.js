import { dirname, join, relative } from 'node:path';

/** How a child process's script is named: `new URL('image-process.js', import.meta.url)`. */
const SCRIPT = /new URL\(\s*'([^']+)\.js',\s*import\.meta\.url/g;

/**
 * Lets our modules go on finding files beside them, in whichever chunk they end up: `import.meta.url` is the place in
 * `dist` that mirrors the source's, and a script that is named relative to it is built there.
 * @param {string} root
 * @returns {import('vite').Plugin}
 */
export function keepLocations(root) {
  /** @param {string} source */
  const builtName = (source) => relative(root, source).replaceAll('\\', '/').replace(/\.ts$/, '.js');

  return {
    name: 'keep-locations',
    enforce: 'pre',
    transform: {
      filter: { id: /\.ts$/, code: 'import.meta.url' },
      handler(code, id) {
        for (const [, name] of code.matchAll(SCRIPT)) {
          const script = join(dirname(id), `${name}.ts`);
          this.emitFile({ type: 'chunk', id: script, fileName: builtName(script) });
        }
        const location = `new URL('dist/${builtName(id)}', import.meta.resolve('#package.json')).href`;
        // No line moves, so the source map holds.
        return { code: code.replaceAll('import.meta.url', location), map: null };
      },
    },
  };
}
