export type { FileHindsight } from './file-hindsight.js';
export { importedSpeakersOf, wasImported } from './imported-speakers.js';
export { postedFiles } from './posted-files.js';
export { parseSnapshot, type SnapshotJson } from './snapshot-json.js';
export type {
  BareFile,
  Snapshot,
  SnapshotAction,
  SnapshotDisposition,
  SnapshotFile,
  SnapshotMember,
  SnapshotMessage,
  SnapshotRoom,
} from './snapshot.js';
