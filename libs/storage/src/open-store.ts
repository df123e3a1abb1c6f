import { join } from 'node:path';
import type { Config } from '#libs/config';
import { FolderStore } from './folder-store.js';
import type { ObjectStore } from './object-store.js';

export function storeFolder({ dataDir }: Config): string {
  return join(dataDir, 'files');
}

/** Without `create`, a missing folder or bucket is refused rather than made. */
export async function openStore(config: Config, { create = true } = {}): Promise<ObjectStore> {
  if (!config.s3) return FolderStore.open(storeFolder(config), create);
  // The AWS SDK is large; an installation without S3 does not load it.
  const { S3Store } = await import('./s3-store.js');
  return S3Store.open(config.s3, create);
}
