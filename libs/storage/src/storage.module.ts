import { join } from 'node:path';
import { Module } from '@nestjs/common';
import { Config } from '#libs/config';
import { FolderStore } from './folder-store.js';
import { ObjectStore } from './object-store.js';

async function openStore({ s3, dataDir }: Config): Promise<ObjectStore> {
  if (!s3) return FolderStore.open(join(dataDir, 'files'));
  // The AWS SDK is large; an installation without S3 does not load it.
  const { S3Store } = await import('./s3-store.js');
  return S3Store.open(s3);
}

@Module({
  providers: [{ provide: ObjectStore, inject: [Config], useFactory: openStore }],
  exports: [ObjectStore],
})
export class StorageModule {}
