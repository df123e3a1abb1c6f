/** The unit of `max_upload_mb`. */
export const MEGABYTE = 2 ** 20;

/** As people are shown it, in the room and in its report alike. */
export function fileSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  const kilobytes = Math.round(bytes / 1024);
  return kilobytes < 1024 ? `${kilobytes} KB` : `${(kilobytes / 1024).toFixed(1)} MB`;
}
