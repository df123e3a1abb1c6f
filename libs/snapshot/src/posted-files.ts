import type { BareFile, SnapshotFile, SnapshotMessage } from './snapshot.js';

/** Each file that a message carries, with what was said around it. */
export function postedFiles(
  messages: readonly SnapshotMessage[],
  files: readonly BareFile[],
): SnapshotFile[] {
  const byId = new Map<string | null, BareFile>(files.map((file) => [file.file_id, file]));
  const posted: SnapshotFile[] = [];
  let lastText: string | null = null;
  let awaitingText: SnapshotFile[] = [];
  for (const { file_id, message_type, content, seq, sender_name, created_at } of messages) {
    if (message_type === 'text' && content) {
      for (const earlier of awaitingText) earlier.context_after = content;
      awaitingText = [];
      lastText = content;
    }
    const file = byId.get(file_id);
    if (!file) continue;
    const entry: SnapshotFile = {
      ...file,
      seq,
      uploader_display_name: sender_name,
      uploaded_at: created_at,
      caption: content || null,
      context_before: lastText,
      context_after: null,
    };
    posted.push(entry);
    awaitingText.push(entry);
  }
  return posted;
}
