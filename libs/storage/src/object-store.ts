import type { Readable } from 'node:stream';

/** Both ends are included. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Keys are ours, never a user's text. A store that cannot do what is asked rejects with `PartUnavailable`. */
export abstract class ObjectStore {
  /** Once this resolves the object is whole and durable; part of one is never left. An error of `content` is passed on. */
  abstract put(key: string, content: Readable | Buffer, mimeType: string): Promise<void>;

  /** Rejects with `ObjectMissing` when there is none. */
  abstract get(key: string, range?: ByteRange): Promise<Readable>;

  abstract delete(key: string): Promise<void>;

  /** Removes what interrupted `put`s last wrote to before that time, and says how many. */
  abstract removeLeftovers(beforeMs: number): Promise<number>;

  /** Rejects when the store cannot be used. */
  abstract check(): Promise<void>;
}
