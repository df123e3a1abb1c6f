import { readFile, stat } from 'node:fs/promises';
import { fileTypeFromFile } from 'file-type';
import sharp, { type Metadata, type Sharp, type SharpOptions } from 'sharp';
import { bmpPixels } from './decoders/bmp.js';
import { heicPixels } from './decoders/heic.js';
import { packedTiffPixels } from './decoders/packed-tiff.js';
import { heicProfile, inSrgb } from './heic-colour.js';
import { assertWithinLimit, MAX_PIXELS, PREVIEW_PIXELS } from './limits.js';
import { imageOf, type Pixels, pixelsOf, shrunk } from './pixels.js';
import { stretchFor } from './tone/stretch.js';

export interface Decoded {
  /** At the preview's size. */
  pixels: Pixels;
  /** A screenshot, a chart or a scan, whose text JPEG would smear. */
  isDrawing: boolean;
  pages: number;
  brightened: boolean;
}

const ONE_PHOTO = { isDrawing: false, pages: 1, brightened: false };

/** How sharp refuses a TIFF of 10, 12 or 14 bits. */
const PACKED = 'not a whole number of bytes';

/** This holds the largest image uncompressed, with its headers. */
const MAX_BYTES = MAX_PIXELS * 4 + 2 ** 20;

export async function decode(path: string): Promise<Decoded> {
  // By signature, which SVG lacks: it is a program as much as a picture, and sharp must never see it.
  const { mime = '' } = (await fileTypeFromFile(path)) ?? {};
  if (!mime.startsWith('image/')) throw new Error('The file is not an image');
  if (mime === 'image/bmp') return decodeBmp(path);

  let metadata: Metadata;
  try {
    metadata = await sharp(path, { limitInputPixels: false }).metadata();
  } catch (error) {
    if (String(error).includes(PACKED)) return decodePackedTiff(path);
    throw error;
  }
  assertWithinLimit(metadata);
  return metadata.compression === 'hevc' ? decodeHeic(path, metadata) : decodeWithSharp(path, metadata);
}

async function decodeBmp(path: string): Promise<Decoded> {
  const pixels = bmpPixels(await readWhole(path));
  // As often a screenshot from an old machine as a camera's frame.
  return { ...ONE_PHOTO, isDrawing: true, pixels: await previewOf(imageOf(pixels)) };
}

async function decodePackedTiff(path: string): Promise<Decoded> {
  const tiff = packedTiffPixels(await readWhole(path));
  const shown = await visiblePreviewOf(() => imageOf(tiff), { depth: 'ushort', space: 'grey16' });
  return { ...shown, isDrawing: false, pages: tiff.pages };
}

async function decodeHeic(path: string, metadata: Metadata): Promise<Decoded> {
  const pixels = await heicPixels(await readWhole(path), metadata.pagePrimary ?? 0);
  const preview = await previewOf(imageOf(pixels));
  return { ...ONE_PHOTO, pixels: await inSrgb(preview, await heicProfile(path, metadata)) };
}

async function decodeWithSharp(path: string, metadata: Metadata): Promise<Decoded> {
  const { format, bitsPerSample, pages = 1 } = metadata;
  // Phones write JPEGs with harmless slips, which the default would refuse.
  const open = (options?: SharpOptions): Sharp =>
    sharp(path, { limitInputPixels: MAX_PIXELS, autoOrient: true, failOn: 'error', ...options });
  return {
    ...(await visiblePreviewOf(open, metadata)),
    isDrawing: format === 'png' || format === 'gif' || bitsPerSample === 1,
    // The "pages" of other formats are an animation's frames.
    pages: format === 'tiff' ? pages : 1,
  };
}

/** For the formats that sharp cannot read. */
async function readWhole(path: string): Promise<Buffer> {
  if ((await stat(path)).size > MAX_BYTES) throw new Error('The file is too large to decode');
  return readFile(path);
}

async function visiblePreviewOf(
  open: (options?: SharpOptions) => Sharp,
  levels: Pick<Metadata, 'depth' | 'space'>,
): Promise<Pick<Decoded, 'pixels' | 'brightened'>> {
  // A colour profile describes the full range, and would bend levels that use only a part of it.
  const openAsStored = (): Sharp => open({ ignoreIcc: true });
  const stretch = await stretchFor(openAsStored(), levels);
  const image = stretch ? openAsStored().linear(stretch.gain, stretch.offset) : open();
  return { pixels: await previewOf(image), brightened: stretch !== undefined };
}

function previewOf(image: Sharp): Promise<Pixels> {
  return pixelsOf(shrunk(image, PREVIEW_PIXELS));
}
