import type { ObjectStore } from '#libs/storage';

export interface Installation {
  databaseUrl: string;
  /** Called only once the store is needed: there may be none yet, and a refused restore should make none. */
  openStore: () => Promise<ObjectStore>;
}
