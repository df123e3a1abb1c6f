import type { Sharp } from 'sharp';
import { shrunk } from '../pixels.js';

export const FULL_RANGE = 2 ** 16 - 1;

/** Few enough to look through on the main thread. */
const SAMPLE_PIXELS = 400;

/** No sensor has 15 bits: what needs more than this was meant as it stands. */
const DEEPEST_SENSOR_BITS = 14;

/** A dark frame or a flat field gives no hint of its depth, so it gets that of most cameras. */
const USUAL_SENSOR_BITS = 12;

/** Fewer levels than this hold no picture. */
const MIN_LEVELS = 8;

/**
 * The value to show as white, in an image of 16 bits to a channel. Cameras put 10, 12 or 14 bits in the low end
 * and do not say so. It goes in powers of two, so that like frames stay comparable.
 */
export async function whitePointOf(image: Sharp): Promise<number> {
  // Unsmoothed, so that noise stays noise. In colour, so that a blue picture is not taken for a dim one.
  const { data, info } = await shrunk(image, SAMPLE_PIXELS, 'nearest')
    .removeAlpha()
    .toColourspace('rgb16')
    .raw({ depth: 'ushort' })
    .toBuffer({ resolveWithObject: true });
  const rgb = new Uint16Array(data.buffer, data.byteOffset, data.length / 2);
  const levels = new Uint16Array(info.width * info.height).map((_, at) =>
    Math.max(rgb[at * 3] ?? 0, rgb[at * 3 + 1] ?? 0, rgb[at * 3 + 2] ?? 0),
  );

  const highlight = highlightOf(levels);
  const needed = Math.ceil(Math.log2(highlight + 1));
  if (needed > DEEPEST_SENSOR_BITS) return FULL_RANGE;
  const clipped = levels.map((level) => Math.min(level, highlight));
  return 2 ** (showsSomething(clipped, highlight) ? needed : Math.max(needed, USUAL_SENSOR_BITS)) - 1;
}

/** The highest level that two neighbours reach, which a hot pixel does not. */
function highlightOf(levels: Uint16Array): number {
  return levels.reduce((highest, level, at) => Math.max(highest, Math.min(level, levels[at - 1] ?? 0)), 0);
}

/** In a picture, neighbours are alike. In noise they differ as much as any two pixels: by twice the variance. */
function showsSomething(levels: Uint16Array, highlight: number): boolean {
  const darkest = levels.reduce((lowest, level) => Math.min(lowest, level));
  const mean = levels.reduce((sum, level) => sum + level, 0) / levels.length;
  const fromMean = levels.reduce((sum, level) => sum + (level - mean) ** 2, 0);
  const fromNeighbour = levels.reduce((sum, level, at) => sum + (level - (levels[at - 1] ?? level)) ** 2, 0);
  return highlight - darkest >= MIN_LEVELS && fromNeighbour < fromMean;
}
