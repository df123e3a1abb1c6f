import type { Response } from 'express';
import { ApiError } from '#libs/contracts';
import { contentDispositionOf, sendStream } from '#libs/http';
import type { ByteRange } from '#libs/storage';
import type { Download } from './files.service.js';

/** Nothing that can carry a script into our origin. */
const SAFE_INLINE = /^(image\/(jpeg|png|gif|webp|avif|bmp)|application\/pdf|(audio|video)\/.+)$/;

export async function sendDownload(response: Response, download: Download, inline: boolean): Promise<void> {
  const { filename, mimeType, size } = download;
  const etag = `"${download.version}"`;
  // The browser may keep a copy, but asks each time: access can be taken away.
  const caching = { ETag: etag, 'Cache-Control': 'private, no-cache' };
  if (response.req.get('If-None-Match') === etag) {
    response.status(304).set(caching).end();
    return;
  }

  const range = size === undefined ? undefined : wantedRange(response, size, etag);
  const content = await download.open(range);
  response.set(caching);
  // Not `set`, which would declare a Big5 log to be UTF-8.
  response.setHeader('Content-Type', mimeType);
  response.set(
    'Content-Disposition',
    contentDispositionOf(filename, inline && SAFE_INLINE.test(mimeType) ? 'inline' : 'attachment'),
  );
  if (size !== undefined) {
    response.set({ 'Accept-Ranges': 'bytes', 'Content-Length': range ? range.end - range.start + 1 : size });
    if (range) response.status(206).set('Content-Range', `bytes ${range.start}-${range.end}/${size}`);
  }
  await sendStream(response, content);
}

/** Several ranges, a malformed one, or one of another version are answered with the whole file, as RFC 9110 allows. */
function wantedRange(response: Response, size: number, etag: string): ByteRange | undefined {
  if ((response.req.get('If-Range') ?? etag) !== etag) return undefined;
  const ranges = response.req.range(size, { combine: true });
  if (ranges === -1) {
    response.set('Content-Range', `bytes */${size}`);
    throw new ApiError('range_not_satisfiable');
  }
  return Array.isArray(ranges) && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined;
}
