import type { Pixels } from '../pixels.js';
import { withoutIdleAlpha } from './idle-alpha.js';

const BOX_HEADER_BYTES = 8;

/** libheif joins a grid's tiles, and turns and crops the image as the file says; EXIF's orientation only repeats that. */
export async function heicPixels(file: Buffer, index: number): Promise<Pixels> {
  // libheif would paint the missing tiles green, and report no fault.
  if (isCutShort(file)) throw new Error('The HEIC file is cut short');
  // Loaded only when needed: it takes a tenth of a second to compile.
  const { default: heic } = await import('heic-decode');
  // Its types lack the method without which every file would stay in memory.
  const images = (await heic.all({ buffer: file })) as Awaited<ReturnType<typeof heic.all>> & {
    dispose: () => void;
  };
  try {
    const image = images[index];
    if (!image) throw new Error('The HEIC file has no primary image');
    const { data, width, height } = await image.decode();
    return withoutIdleAlpha(new Uint8Array(data.buffer), width, height);
  } finally {
    images.dispose();
  }
}

/** A file is a row of boxes, each led by its length: 1 means that a longer number follows, and 0 "to the end". */
function isCutShort(file: Buffer): boolean {
  for (let at = 0; at + BOX_HEADER_BYTES <= file.length;) {
    const short = file.readUInt32BE(at);
    const length = short === 1 ? Number(file.readBigUInt64BE(at + BOX_HEADER_BYTES)) : short;
    // Only the box of pixels counts: what a phone appends after it need not be boxes.
    if (file.toString('latin1', at + 4, at + BOX_HEADER_BYTES) === 'mdat') return at + length > file.length;
    if (length < BOX_HEADER_BYTES) break;
    at += length;
  }
  return false;
}
