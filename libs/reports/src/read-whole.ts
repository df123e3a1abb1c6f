import type { ObjectStore } from '#libs/storage';

/** Not with `stream/consumers`, whose detour through a Blob takes further copies. */
export async function readWhole(store: ObjectStore, key: string): Promise<Buffer> {
  const content = await store.get(key);
  return Buffer.concat((await content.toArray()) as Buffer[]);
}
