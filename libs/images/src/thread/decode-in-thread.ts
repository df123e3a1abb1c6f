import { stat } from 'node:fs/promises';
import { inThread } from '#libs/concurrency';
import { MAX_PIXELS, MAX_SECONDS } from '../limits.js';
import type { Pixels } from '../pixels.js';
import type { PackedTiff } from './packed-tiff.js';

export interface Results {
  bmp: Pixels;
  heic: Pixels;
  'packed-tiff': PackedTiff;
}

export type Assignment = { path: string } & (
  { format: 'bmp' | 'packed-tiff' } | { format: 'heic'; index: number }
);

const THREAD = new URL('thread.js', import.meta.url);

/** The thread reads the whole file. This holds the largest image uncompressed, with its headers. */
const MAX_BYTES = MAX_PIXELS * 4 + 2 ** 20;

/** For the formats that sharp cannot read. A thread serves one image, since WebAssembly never gives memory back. */
export async function decodeInThread<Given extends Assignment>(
  assignment: Given,
  signal: AbortSignal | undefined,
): Promise<Results[Given['format']]> {
  if ((await stat(assignment.path)).size > MAX_BYTES) throw new Error('The file is too large to decode');
  const overdue = AbortSignal.timeout(MAX_SECONDS * 1000);
  try {
    return await inThread(THREAD, assignment, {
      signal: signal ? AbortSignal.any([signal, overdue]) : overdue,
      resourceLimits: { maxOldGenerationSizeMb: 128 },
      // libheif prints its complaints, which would break into the log.
      stdout: true,
      stderr: true,
    });
  } catch (error) {
    throw overdue.aborted ? new Error(`Decoding took over ${MAX_SECONDS} seconds`) : error;
  }
}
