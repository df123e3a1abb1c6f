import type { Snapshot } from './snapshot.js';

declare const brand: unique symbol;

/** A snapshot as a server passes it on. Parsing a long room's would hold up the chat, so only a background task does. */
export type SnapshotJson = string & { [brand]: Snapshot };

export function parseSnapshot(json: SnapshotJson): Snapshot {
  return JSON.parse(json) as Snapshot;
}
