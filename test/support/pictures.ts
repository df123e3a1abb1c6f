import sharp from 'sharp';

/** A plain picture, ready for `.jpeg()`, `.png()` and the like. */
export function picture(width = 800, height = 600, channels: 3 | 4 = 3) {
  return sharp({ create: { width, height, channels, background: { r: 30, g: 110, b: 190, alpha: 0.5 } } });
}
