import { Module } from '@nestjs/common';
import { StorageModule } from '#libs/storage';
import { FormStore } from './form-store.js';

/** Has no routes, so that the worker can import it. */
@Module({ imports: [StorageModule], providers: [FormStore], exports: [FormStore] })
export class FormStoreModule {}
