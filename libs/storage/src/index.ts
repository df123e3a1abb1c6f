export { type ByteRange, ObjectStore } from './object-store.js';
export { StorageModule } from './storage.module.js';
