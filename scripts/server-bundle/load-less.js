/** @type {import('vite').Plugin[]} */
export const loadLess = [
  {
    // A library's index only passes names on. A command or a child thus loads what it uses, and no Nest module with it.
    name: 'skip-indexes',
    transform: {
      filter: { id: /\/index\.ts$/ },
      handler: () => ({ moduleSideEffects: false }),
    },
  },
  {
    // With --enable-source-maps, Node holds every map in memory.
    name: 'map-our-code-only',
    transform: {
      filter: { id: /\/node_modules\// },
      handler: (code) => ({ code, map: { mappings: '' } }),
    },
  },
];
