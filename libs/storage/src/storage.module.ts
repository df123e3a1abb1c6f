import { Module } from '@nestjs/common';
import { Config } from '#libs/config';
import { ObjectStore } from './object-store.js';
import { openStore } from './open-store.js';

@Module({
  providers: [{ provide: ObjectStore, inject: [Config], useFactory: openStore }],
  exports: [ObjectStore],
})
export class StorageModule {}
