import sharp, { type Sharp } from 'sharp';
import { decode } from './decode.js';
import { THUMBNAIL_PIXELS } from './limits.js';
import { imageOf, shrunk } from './pixels.js';
import { backdropFor } from './tone/backdrop.js';

// Each file is read once, and the cache would keep it open.
sharp.cache(false);

/** Table 3 is mozjpeg's own choice: as faithful as the standard one, in a smaller file and no more time. */
const JPEG = { quality: 82, quantisationTable: 3 };

export interface ScaledImage {
  format: 'jpeg' | 'png';
  width: number;
  height: number;
  /** Only where there are several. The first is shown. */
  pages?: number;
  /** Its levels were stretched, as for 12 bits stored in 16, which would have come out black. */
  brightened: boolean;
  preview: Buffer;
  thumbnail: Buffer;
}

/** Upright, in sRGB and without metadata such as GPS. Rejects when the file is no image, is damaged or is too large. */
export async function scaleImage(path: string): Promise<ScaledImage> {
  const { pixels, isDrawing, pages, brightened } = await decode(path);
  const format = isDrawing || pixels.channels === 4 ? 'png' : 'jpeg';
  const backdrop = await backdropFor(pixels);
  const encode = (image: Sharp): Promise<Buffer> =>
    image
      .flatten(backdrop ? { background: backdrop } : false)
      .toFormat(format, format === 'jpeg' ? JPEG : {})
      .toBuffer();
  return {
    format,
    width: pixels.width,
    height: pixels.height,
    pages: pages > 1 ? pages : undefined,
    brightened,
    preview: await encode(imageOf(pixels)),
    thumbnail: await encode(shrunk(imageOf(pixels), THUMBNAIL_PIXELS)),
  };
}
