import type { Sharp } from 'sharp';
import { shrunk } from '../pixels.js';
import { FULL_RANGE } from './full-range.js';

const SAMPLE_PIXELS = 400;

const SENSOR_BITS = [8, 10, 12, 14];

/** So that a frame of all but zeros stays dark. */
const LOWEST_WHITE = 15;

/**
 * The value to show as white, in an image of 16 bits to a channel. Cameras put 10, 12 or 14 bits in the low end
 * and do not say so. A frame that fills over half of such a range keeps it, so that like frames stay comparable.
 */
export async function whitePointOf(image: Sharp): Promise<number> {
  const levels = await levelsOf(image);
  const highlight = highlightOf(levels);
  const bits = Math.ceil(Math.log2(highlight));
  if (bits > Math.max(...SENSOR_BITS)) return FULL_RANGE;
  if (SENSOR_BITS.includes(bits)) return 2 ** bits - 1;

  // An underexposed frame is stretched until it shows, but an even field no further than mid-grey.
  const mean = levels.reduce((sum, level) => sum + Math.min(level, highlight), 0) / levels.length;
  return Math.max(highlight, 2 * mean, LOWEST_WHITE);
}

/** Unsmoothed, so that a speck keeps its level. By the brightest channel, so that blue is not taken for dim. */
async function levelsOf(image: Sharp): Promise<Uint16Array> {
  const data = await shrunk(image, SAMPLE_PIXELS, 'nearest')
    .removeAlpha()
    .toColourspace('rgb16')
    .raw({ depth: 'ushort' })
    .toBuffer();
  const rgb = new Uint16Array(data.buffer, data.byteOffset, data.length / 2);
  return new Uint16Array(rgb.length / 3).map((_, at) =>
    Math.max(rgb[at * 3] ?? 0, rgb[at * 3 + 1] ?? 0, rgb[at * 3 + 2] ?? 0),
  );
}

/** The highest level that two neighbours reach, which a hot pixel does not. */
function highlightOf(levels: Uint16Array): number {
  return levels.reduce((highest, level, at) => Math.max(highest, Math.min(level, levels[at - 1] ?? 0)), 0);
}
