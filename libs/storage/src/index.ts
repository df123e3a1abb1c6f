export { ObjectMissing } from './object-missing.js';
export { type ByteRange, ObjectStore } from './object-store.js';
export { openStore, storeFolder } from './open-store.js';
export { StorageModule } from './storage.module.js';
