export type { Snapshot, SnapshotFile, SnapshotMessage, SnapshotRoom } from './collect/snapshot.js';
