import readExif from 'exif-reader';
import { z } from 'zod';
import { assertWithinLimit } from '../limits.js';
import type { Pixels } from '../pixels.js';
import { FULL_RANGE } from '../tone/full-range.js';

interface PackedTiff extends Pixels<Uint16Array> {
  pages: number;
}

const ENTRY_BYTES = 12;

const oneOrMore = z.union([z.array(z.int()), z.int().transform((one) => [one])]);

/** Uncompressed, upright grey in strips, with zero for black: what a camera writes. */
const tagsSchema = z.object({
  ImageWidth: z.int().positive(),
  ImageLength: z.int().positive(),
  BitsPerSample: z.int().min(9).max(15),
  PhotometricInterpretation: z.literal(1),
  SamplesPerPixel: z.literal(1).optional(),
  Compression: z.literal(1).optional(),
  Orientation: z.literal(1).optional(),
  FillOrder: z.literal(1).optional(),
  RowsPerStrip: z.int().positive().optional(),
  StripOffsets: oneOrMore,
});

/** Grey of 10, 12 or 14 bits with no padding between pixels, which sharp cannot read. EXIF's tags are TIFF's. */
export function packedTiffPixels(file: Buffer): PackedTiff {
  const tags = tagsSchema.safeParse(readExif(file).Image).data;
  if (!tags) throw new Error('A TIFF with packed pixels is read only as plain, uncompressed grey');
  const { ImageWidth: width, ImageLength: height, BitsPerSample: bits, RowsPerStrip: rows = height } = tags;
  assertWithinLimit({ width, height });

  const rowBytes = Math.ceil((width * bits) / 8);
  const highest = 2 ** bits - 1;
  const data = new Uint16Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = (tags.StripOffsets[Math.floor(y / rows)] ?? file.length) + (y % rows) * rowBytes;
    if (start + rowBytes > file.length) throw new Error('The TIFF file is cut short');
    for (let x = 0; x < width; x++) {
      const at = start + ((x * bits) >> 3);
      const threeBytes = ((file[at] ?? 0) << 16) | ((file[at + 1] ?? 0) << 8) | (file[at + 2] ?? 0);
      const level = (threeBytes >> (24 - bits - ((x * bits) % 8))) & highest;
      data[y * width + x] = (level * FULL_RANGE) / highest;
    }
  }
  return { data, width, height, channels: 1, pages: countPages(file) };
}

/** Each page's directory ends with the place of the next. */
function countPages(file: Buffer): number {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const littleEndian = file.toString('latin1', 0, 2) === 'II';
  const directories = new Set<number>();
  let at = view.getUint32(4, littleEndian);
  while (at !== 0 && !directories.has(at)) {
    directories.add(at);
    at = view.getUint32(at + 2 + view.getUint16(at, littleEndian) * ENTRY_BYTES, littleEndian);
  }
  return directories.size;
}
