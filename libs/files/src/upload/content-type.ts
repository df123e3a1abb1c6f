import { extname } from 'node:path';
import { fileTypeFromBuffer } from 'file-type';
import { lookup } from 'mime-types';
import type { FileType } from '#libs/contracts';

/** How much of a file's beginning is enough to tell what it is. */
export const HEAD_BYTES = 64 * 1024;

const UNKNOWN = 'application/octet-stream';
const OFFICE = /^application\/(msword|vnd\.(ms-|openxmlformats-officedocument|oasis\.opendocument))/;
/** Many office formats share these, and what tells them apart may lie beyond the head. */
const CONTAINERS = new Set(['application/zip', 'application/x-cfb']);
/** Formats that may begin with nothing but printable characters. */
const PRINTABLE_FORMATS = new Set(['application/pdf', 'application/rtf']);
const TEXT_FORMATS = /^text\/|[/+](json|xml)$/;
const MEDIA = /^(image|audio|video)\/|^application\/pdf$/;
const LOGS = /^text\/(plain|csv|tab-separated-values|yaml|xml)$|^application\/(json|xml)$/;

/** From the content; from the extension only where the content does not say. */
export async function mimeTypeOf(head: Buffer, filename: string): Promise<string> {
  const named = lookup(extname(filename)) || UNKNOWN;
  const found = (await fileTypeFromBuffer(head).catch(() => undefined))?.mime;

  // Signatures are short: a log that starts with "BM", or with UTF-16's mark, would pass for a picture or a song.
  if (isText(head) && !PRINTABLE_FORMATS.has(found ?? ''))
    return TEXT_FORMATS.test(named) ? named : 'text/plain';
  if (found) return CONTAINERS.has(found) && OFFICE.test(named) ? named : found;
  // These have signatures, so a name alone does not make one.
  return MEDIA.test(named) ? UNKNOWN : named;
}

/** For a file without a preview: only what could be decoded is an `image`. */
export function plainFileTypeOf(mimeType: string): FileType {
  if (mimeType.startsWith('video/')) return 'video';
  if (OFFICE.test(mimeType) || PRINTABLE_FORMATS.has(mimeType) || mimeType === 'text/markdown')
    return 'document';
  return LOGS.test(mimeType) ? 'log' : 'other';
}

/** True for UTF-16 with its mark, and for UTF-8 and Big5, which use no control bytes but spacing and escape. */
function isText(head: Buffer): boolean {
  if (['fffe', 'feff'].includes(head.toString('hex', 0, 2))) return true;
  return head.every((byte) => byte >= 0x1a || (byte >= 0x08 && byte <= 0x0d));
}
