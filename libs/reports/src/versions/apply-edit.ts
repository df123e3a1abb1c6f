import { isDeepStrictEqual } from 'node:util';
import { ApiError, type ContentEdit, type ReportContent } from '#libs/contracts';
import { editablePathsOf, type Template } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';

/** Text in a part that the template does not show would be lost. Sending such a part back unchanged is harmless. */
export function assertEditable(
  template: Template,
  before: ReportContent,
  { passages, ...fields }: ContentEdit,
): void {
  const changed = [
    ...Object.entries(fields).flatMap(([field, value]) =>
      isDeepStrictEqual(value, Reflect.get(before, field)) ? [] : field,
    ),
    ...Object.keys(passages ?? {}).map((key) => `passages.${key}`),
  ];
  const editable = editablePathsOf(template);
  const path = changed.find((one) => !editable.includes(one));
  if (path !== undefined) throw new ApiError('statement_not_found', { path });
}

/** The content after an edit. As with a writer, the room's own status wins. */
export function editedContent(before: ReportContent, edit: ContentEdit, snapshot: Snapshot): ReportContent {
  const { description } = edit.current_status ?? before.current_status;
  const content = {
    summary: edit.summary ?? before.summary,
    timeline: edit.timeline ?? before.timeline,
    participants: edit.participants ?? before.participants,
    resolution_process: edit.resolution_process ?? before.resolution_process,
    current_status: { status: snapshot.room.status, description },
    final_resolution: edit.final_resolution ?? before.final_resolution,
    ...((before.passages ?? edit.passages) && { passages: { ...before.passages, ...edit.passages } }),
  };

  // A message that was cited and has since been deleted does not stop the save: the check marks its statement.
  const citable = new Set([...snapshot.messages.map(({ seq }) => seq), ...citationsIn(before)]);
  const seq = citationsIn(content).find((cited) => !citable.has(cited));
  if (seq !== undefined) throw new ApiError('citation_not_found', { seq });
  return content;
}

/** A photo that was chosen and has since been deleted drops out. */
export function chosenPhotos(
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

function citationsIn(content: ReportContent): number[] {
  const { summary, timeline, resolution_process, final_resolution, passages = {} } = content;
  return [
    summary,
    ...timeline.events,
    resolution_process,
    final_resolution,
    ...Object.values(passages),
  ].flatMap(({ sources }) => sources);
}
