import heic from 'heic-decode';
import { assertWithinLimit } from '../limits.js';
import type { Pixels } from '../pixels.js';
import { withoutIdleAlpha } from './idle-alpha.js';

/** libheif joins a grid's tiles, and turns and crops the image as the file says; EXIF's orientation only repeats that. */
export async function decodeHeic(file: Buffer, index: number): Promise<Pixels> {
  const image = (await heic.all({ buffer: file }))[index];
  if (!image) throw new Error('The HEIC file has no primary image');
  assertWithinLimit(image);
  const { data, width, height } = await image.decode();
  return withoutIdleAlpha(new Uint8Array(data.buffer), width, height);
}
