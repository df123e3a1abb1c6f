import { isDeepStrictEqual } from 'node:util';
import { type CheckedReport, checkReport } from '#libs/checks';
import { ApiError, type ContentEdit, type ReportContent, type SaveVersion } from '#libs/contracts';
import { citationsIn, hindsightOf } from '#libs/outline';
import { type FileHindsight, parseSnapshot, type Snapshot, type SnapshotJson } from '#libs/snapshot';

interface Editing {
  before: { content: ReportContent; photos: string[] | null };
  changes: Pick<SaveVersion, 'content' | 'photos'>;
  /** The room as the newest version saw it, and as it is now. */
  earlier: SnapshotJson;
  now: SnapshotJson;
}

export interface Edited extends CheckedReport {
  photos: string[] | null;
  hindsight: FileHindsight[];
  isSameRoom: boolean;
}

export function edit({ before, changes, earlier, now }: Editing): Edited {
  const snapshot = parseSnapshot(now);
  const wanted = changes.photos === undefined ? before.photos : changes.photos;
  const photos = chosenPhotos(before.photos, wanted, snapshot);
  const content = editedContent(before.content, changes.content ?? {}, snapshot);
  return {
    ...checkReport(snapshot, content, { keepCitations: true }),
    photos,
    hindsight: hindsightOf(snapshot),
    isSameRoom: isDeepStrictEqual({ ...parseSnapshot(earlier), taken_at: snapshot.taken_at }, snapshot),
  };
}

/** The content after an edit. As with a writer, the room's own status wins. */
function editedContent(before: ReportContent, changes: ContentEdit, snapshot: Snapshot): ReportContent {
  const { description } = changes.current_status ?? before.current_status;
  const content = {
    summary: changes.summary ?? before.summary,
    timeline: changes.timeline ?? before.timeline,
    participants: changes.participants ?? before.participants,
    resolution_process: changes.resolution_process ?? before.resolution_process,
    current_status: { status: snapshot.room.status, description },
    final_resolution: changes.final_resolution ?? before.final_resolution,
    ...((before.passages ?? changes.passages) && { passages: { ...before.passages, ...changes.passages } }),
  };

  // A message that was cited and has since been deleted does not stop the save: the check marks its statement.
  const citable = new Set([...snapshot.messages.map(({ seq }) => seq), ...citationsIn(before)]);
  const seq = citationsIn(content).find((cited) => !citable.has(cited));
  if (seq !== undefined) throw new ApiError('citation_not_found', { seq });
  return content;
}

/** A photo that was chosen and has since been deleted drops out. */
function chosenPhotos(
  before: string[] | null,
  wanted: string[] | null,
  { files }: Snapshot,
): string[] | null {
  if (!wanted) return null;
  const inRoom = new Set(files.flatMap(({ file_id, preview }) => (preview ? [file_id] : [])));
  const chosen = [...new Set(wanted.map((fileId) => fileId.toLowerCase()))];
  const stray = chosen.find((fileId) => !inRoom.has(fileId) && !before?.includes(fileId));
  if (stray) throw new ApiError('photo_not_found', { file_id: stray });
  return chosen.filter((fileId) => inRoom.has(fileId));
}
