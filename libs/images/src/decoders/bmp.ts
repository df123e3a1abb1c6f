import { decode } from 'bmp-ts';
import { MAX_PIXELS } from '../limits.js';
import type { Pixels } from '../pixels.js';
import { withoutIdleAlpha } from './idle-alpha.js';

const FIELDS = { headerSize: 14, bitsPerPixel: 28, compression: 30 };
const BASIC_HEADER_SIZE = 40;
const UNCOMPRESSED = 0;

/** May write to `file`. */
export function bmpPixels(file: Buffer): Pixels {
  // Colour masks count only under BI_BITFIELDS, but bmp-ts obeys those of any long header, where they are often zero.
  if (file.readUInt32LE(FIELDS.compression) === UNCOMPRESSED && file.readUInt16LE(FIELDS.bitsPerPixel) > 8)
    file.writeUInt32LE(Math.min(BASIC_HEADER_SIZE, file.readUInt32LE(FIELDS.headerSize)), FIELDS.headerSize);
  const { data, width, height } = decode(file, { toRGBA: true, maxResolutionInMP: MAX_PIXELS / 1e6 });
  return withoutIdleAlpha(data, width, height);
}
