import { fileTypeFromFile } from 'file-type';
import sharp, { type Sharp } from 'sharp';
import { heicProfile, inSrgb } from './heic-colour.js';
import { assertWithinLimit, MAX_PIXELS, PREVIEW_PIXELS } from './limits.js';
import { imageOf, type Pixels, pixelsOf, shrunk } from './pixels.js';
import { decodeInThread } from './thread/decode-in-thread.js';
import { FULL_RANGE, whitePointOf } from './tone/white-point.js';

export interface Decoded {
  /** At the preview's size. */
  pixels: Pixels;
  /** A screenshot, a chart or a scan, whose text JPEG would smear. */
  isDrawing: boolean;
  pages: number;
  brightened: boolean;
}

const ONE_PHOTO = { isDrawing: false, pages: 1, brightened: false };

export async function decode(path: string, signal: AbortSignal | undefined): Promise<Decoded> {
  // By signature, which SVG lacks: it is a program as much as a picture, and sharp must never see it.
  const { mime = '' } = (await fileTypeFromFile(path)) ?? {};
  if (!mime.startsWith('image/')) throw new Error('The file is not an image');
  if (mime === 'image/bmp') {
    const pixels = await decodeInThread({ format: 'bmp', path }, signal);
    // As often a screenshot from an old machine as a camera's frame.
    return { ...ONE_PHOTO, isDrawing: true, pixels: await previewOf(imageOf(pixels)) };
  }

  const metadata = await sharp(path, { limitInputPixels: false }).metadata();
  assertWithinLimit(metadata);
  if (metadata.compression === 'hevc') {
    const pixels = await decodeInThread({ format: 'heic', path, index: metadata.pagePrimary ?? 0 }, signal);
    const preview = await previewOf(imageOf(pixels));
    return { ...ONE_PHOTO, pixels: await inSrgb(preview, await heicProfile(path, metadata)) };
  }

  const { format, depth, bitsPerSample, pages = 1 } = metadata;
  // Phones write JPEGs with harmless slips, which the default would refuse.
  const open = (): Sharp => sharp(path, { limitInputPixels: MAX_PIXELS, autoOrient: true, failOn: 'error' });
  const white = depth === 'ushort' ? await whitePointOf(open()) : FULL_RANGE;
  const brightened = white < FULL_RANGE;
  return {
    pixels: await previewOf(brightened ? open().linear(FULL_RANGE / white) : open()),
    isDrawing: format === 'png' || format === 'gif' || bitsPerSample === 1,
    // The "pages" of other formats are an animation's frames.
    pages: format === 'tiff' ? pages : 1,
    brightened,
  };
}

function previewOf(image: Sharp): Promise<Pixels> {
  return pixelsOf(shrunk(image, PREVIEW_PIXELS));
}
