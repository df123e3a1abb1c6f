import contentDisposition from 'content-disposition';

/** RFC 6266: the real name as UTF-8, and an ASCII one for clients that cannot read that. */
export function contentDispositionOf(filename: string, type: 'attachment' | 'inline'): string {
  // The library keeps only what follows a slash, and Windows allows none of these in a name.
  const name = filename.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_');
  return contentDisposition(name, { type, fallback: name.replace(/[^ -~]/gu, '_') });
}
