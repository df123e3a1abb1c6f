import sharp, { type Sharp } from 'sharp';

const MAX_PIXELS = 100_000_000;
const PREVIEW_PIXELS = 1600;
const THUMBNAIL_PIXELS = 480;

// Each file is read once, and the cache would keep it open.
sharp.cache(false);

export interface ScaledImage {
  format: 'jpeg' | 'png';
  width: number;
  height: number;
  preview: Buffer;
  thumbnail: Buffer;
}

/** Upright, in sRGB and without metadata such as GPS. Rejects when the image cannot be decoded or is too large. */
export async function scaleImage(path: string): Promise<ScaledImage> {
  // Phones write JPEGs with harmless slips, which the default would refuse.
  const source = sharp(path, { limitInputPixels: MAX_PIXELS, autoOrient: true, failOn: 'error' });
  const { hasAlpha, format: sourceFormat } = await source.metadata();
  // Screenshots and charts come as PNG, and JPEG would smear their text.
  const format = hasAlpha || sourceFormat === 'png' || sourceFormat === 'gif' ? 'png' : 'jpeg';

  const shrink = (image: Sharp, pixels: number): Sharp =>
    image
      .resize(pixels, pixels, { fit: 'inside', withoutEnlargement: true })
      .toColourspace('srgb')
      .toFormat(format, format === 'jpeg' ? { quality: 82 } : {});
  const { data: preview, info } = await shrink(source, PREVIEW_PIXELS).toBuffer({ resolveWithObject: true });
  const thumbnail = await shrink(sharp(preview), THUMBNAIL_PIXELS).toBuffer();
  return { format, width: info.width, height: info.height, preview, thumbnail };
}
