import type { Readable } from 'node:stream';
import busboy, { type Busboy } from 'busboy';
import type { Request } from 'express';
import { ApiError, LIMITS, MEGABYTE, type UploadFields, uploadFieldsSchema } from '#libs/contracts';
import { InvalidInput, parseInput } from '#libs/http';
import type { Upload } from './uploads.service.js';

/** More than the longest caption takes in UTF-8, so that a field cut at this size still fails as too long. */
const FIELD_BYTES = LIMITS.messageLength * 5;
const FIELD_COUNT = 10;

function notOneFile(): InvalidInput {
  return new InvalidInput({
    field: 'file',
    problem: { 'zh-TW': '必須剛好附上一個檔案', en: 'must be sent, with exactly one file' },
  });
}

/** Resolves as soon as the file begins, so that it can be stored while it arrives. */
export async function readUpload(request: Request, limitMb: number): Promise<Upload> {
  const tooLarge = new ApiError('file_too_large', { limit_mb: limitMb });
  const limitBytes = Math.floor(limitMb * MEGABYTE);
  const form = openForm(request, limitBytes);
  if (Number(request.get('Content-Length')) > limitBytes + FIELD_BYTES * FIELD_COUNT) throw tooLarge;
  // The sender may have left while access was being checked; no event would tell us now.
  if (request.destroyed) throw new ApiError('upload_broken');

  const given = new Map<string, string>();
  // Browsers send a line break in a form field as CRLF.
  form.on('field', (name, value) => given.set(name, value.replaceAll('\r\n', '\n')));
  const ended = new Promise<void>((resolve, reject) => {
    form.on('error', () => reject(new ApiError('upload_broken')));
    form.once('filesLimit', () => reject(notOneFile()));
    form.once('close', resolve);
  });
  const fields = async (): Promise<UploadFields> => {
    await ended;
    return parseInput(uploadFieldsSchema, Object.fromEntries(given));
  };

  return new Promise((resolve, reject) => {
    form.once('file', (name, stream, { filename }) => {
      // Its errors are the form's, and are met again by whoever reads it.
      stream.on('error', () => undefined);
      if (name === 'file') resolve({ filename, content: chunksOf(stream, tooLarge), fields });
      else reject(notOneFile());
    });
    ended.then(() => reject(notOneFile()), reject);
    request.once('close', () => request.readableEnded || form.destroy(new Error('The sender left')));
    request.pipe(form);
  });
}

/** A client that is still sending would otherwise never get to read our refusal. */
export function discardRest(request: Request): void {
  request.unpipe().resume();
}

function openForm(request: Request, limitBytes: number): Busboy {
  try {
    return busboy({
      headers: request.headers,
      defParamCharset: 'utf8',
      // busboy calls a file cut off once it reaches the size, not when it passes it.
      limits: { files: 1, fileSize: limitBytes + 1, fields: FIELD_COUNT, fieldSize: FIELD_BYTES },
    });
  } catch {
    throw new ApiError('unsupported_media_type', { expected: 'multipart/form-data' });
  }
}

async function* chunksOf(
  stream: Readable & { truncated?: boolean },
  tooLarge: ApiError,
): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of stream) {
      if (stream.truncated) break;
      yield chunk as Buffer;
    }
  } catch {
    throw new ApiError('upload_broken');
  }
  if (stream.truncated) throw tooLarge;
}
