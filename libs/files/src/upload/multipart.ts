import type { Readable } from 'node:stream';
import busboy, { type Busboy } from 'busboy';
import type { Request } from 'express';
import { ApiError, LIMITS, MEGABYTE, uploadFieldsSchema } from '#libs/contracts';
import { InvalidInput, parseInput } from '#libs/http';
import { cleanFilename } from './filename.js';
import type { Upload } from './uploads.service.js';

/** More than the longest caption takes in UTF-8, so that a field cut at this size still fails as too long. */
const FIELD_BYTES = LIMITS.messageLength * 5;
/** An import repeats a field for each LOT, and for each name that it is told to take whole. */
const FIELD_COUNT = 3000;
/** For all the fields together. */
const FORM_BYTES = MEGABYTE;

/** A form with one file, which is still arriving. */
interface FileForm {
  filename: string | undefined;
  content: AsyncIterable<Buffer>;
  /** Fields may follow the file, so they are known only once `content` has been read. */
  fields: () => Promise<URLSearchParams>;
}

/** A form with one file, all of it in memory. */
export interface ReceivedFile {
  /** Cleaned, and never empty. */
  filename: string;
  bytes: Buffer;
  fields: URLSearchParams;
}

function notOneFile(): InvalidInput {
  return new InvalidInput({
    field: 'file',
    problem: { 'zh-TW': '必須剛好附上一個檔案', en: 'must be sent, with exactly one file' },
  });
}

export async function readUpload(request: Request, limitMb: number): Promise<Upload> {
  const form = await readFileForm(request, limitMb);
  return {
    ...form,
    fields: async () => parseInput(uploadFieldsSchema, Object.fromEntries(await form.fields())),
  };
}

/** For a file that is read rather than stored. Whatever is refused, the rest of the request is drained. */
export async function receiveFile(request: Request, limitMb: number): Promise<ReceivedFile> {
  try {
    const { filename, content, fields } = await readFileForm(request, limitMb);
    const chunks: Buffer[] = [];
    for await (const chunk of content) chunks.push(chunk);
    return { filename: cleanFilename(filename), bytes: Buffer.concat(chunks), fields: await fields() };
  } finally {
    discardRest(request);
  }
}

/** Resolves as soon as the file begins, so that it can be stored while it arrives. */
async function readFileForm(request: Request, limitMb: number): Promise<FileForm> {
  const tooLarge = new ApiError('file_too_large', { limit_mb: limitMb });
  const limitBytes = Math.floor(limitMb * MEGABYTE);
  const form = openForm(request, limitBytes);
  if (Number(request.get('Content-Length')) > limitBytes + FORM_BYTES) throw tooLarge;
  // The sender may have left while access was being checked; no event would tell us now.
  if (request.destroyed) throw new ApiError('upload_broken');

  const given = new URLSearchParams();
  let givenBytes = 0;
  const ended = new Promise<void>((resolve, reject) => {
    form.on('field', (name, value) => {
      givenBytes += Buffer.byteLength(name + value);
      if (givenBytes > FORM_BYTES) reject(new ApiError('body_too_large'));
      // Browsers send a line break in a form field as CRLF.
      else given.append(name, value.replaceAll('\r\n', '\n'));
    });
    form.once('fieldsLimit', () => reject(new ApiError('body_too_large')));
    form.on('error', () => reject(new ApiError('upload_broken')));
    form.once('filesLimit', () => reject(notOneFile()));
    form.once('close', resolve);
  });
  const fields = (): Promise<URLSearchParams> => ended.then(() => given);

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
