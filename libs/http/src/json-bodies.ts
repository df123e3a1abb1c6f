import { isUtf8 } from 'node:buffer';
import { json, type RequestHandler } from 'express';
import { ApiError } from '#libs/contracts';

export function notJson(): ApiError {
  return new ApiError('unsupported_media_type', { expected: 'application/json (UTF-8)' });
}

/** Parses JSON, and refuses by name a body that would otherwise be ignored or garbled. */
export const jsonBodies: RequestHandler[] = [
  (request, _response, next) => {
    const unreadable = request.is(['json', 'multipart']) === false && request.get('Content-Length') !== '0';
    next(unreadable ? notJson() : undefined);
  },
  json({
    limit: '1mb',
    verify(_request, _response, bytes, encoding) {
      // A Big5 body would be stored as replacement characters.
      if (encoding === 'utf-8' && !isUtf8(bytes)) throw notJson();
    },
  }),
];
