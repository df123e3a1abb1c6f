import type { WriteOptions } from './report-writer.js';

type Chosen = Pick<WriteOptions, 'language' | 'template'> & Partial<WriteOptions>;

/** For a report that is written outside the queue: there is no log, and its digests end with it. */
export function unsavedWriteOptions(chosen: Chosen): WriteOptions {
  const digests = new Map<string, string>();
  return {
    signal: new AbortController().signal,
    log: () => Promise.resolve(),
    warn: () => undefined,
    showProgress: () => Promise.resolve(),
    digests: {
      get: (key) => Promise.resolve(digests.get(key)),
      set(key, digest) {
        digests.set(key, digest);
        return Promise.resolve();
      },
    },
    ...chosen,
  };
}
