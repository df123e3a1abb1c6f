export const MAX_PIXELS = 100_000_000;

export const PREVIEW_PIXELS = 1600;
export const THUMBNAIL_PIXELS = 480;

/** For every decoder, with the size that the header gives. */
export function assertWithinLimit({ width, height }: { width: number; height: number }): void {
  if (width * height > MAX_PIXELS)
    throw new Error(
      `The image has ${width} x ${height} pixels, which is over ${MAX_PIXELS / 1e6} megapixels`,
    );
}
