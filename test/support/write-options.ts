import type { WriteOptions } from '#libs/writing';

/** What the pipeline gives a writer, with the digests kept in memory. */
export function writeOptions(changes: Partial<WriteOptions> = {}): WriteOptions {
  const digests = new Map<string, string>();
  return {
    language: 'zh-TW',
    template: 'standard',
    signal: new AbortController().signal,
    log: async () => undefined,
    showProgress: async () => undefined,
    digests: { get: async (key) => digests.get(key), set: async (key, text) => void digests.set(key, text) },
    ...changes,
  };
}
