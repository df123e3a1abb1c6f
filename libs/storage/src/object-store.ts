import type { Readable } from 'node:stream';

/** Both ends are included. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Keys are ours, never a user's text. */
export abstract class ObjectStore {
  /** Once this resolves the object is whole and durable; if it rejects, nothing is left under the key. */
  abstract put(key: string, content: Readable | Buffer, mimeType: string): Promise<void>;

  /** Rejects, before any byte flows, when the object cannot be read. */
  abstract get(key: string, range?: ByteRange): Promise<Readable>;

  abstract delete(key: string): Promise<void>;

  /** Rejects when the store cannot be used. */
  abstract check(): Promise<void>;
}
