import type { Metadata, Sharp } from 'sharp';
import { FULL_RANGE } from './full-range.js';
import { whitePointOf } from './white-point.js';

/** A level is shown as `level * gain + offset`. */
export interface Stretch {
  gain: number;
  offset: number;
}

/** None for an image that shows properly as it is. */
export async function stretchFor(
  image: Sharp,
  { depth, space }: Pick<Metadata, 'depth' | 'space'>,
): Promise<Stretch | undefined> {
  if (depth === 'ushort') {
    const white = await whitePointOf(image);
    return white < FULL_RANGE ? { gain: FULL_RANGE / white, offset: 0 } : undefined;
  }
  if (depth === 'uchar' || (space !== 'b-w' && space !== 'grey16')) return undefined;

  // Signed, 32-bit or floating-point grey holds measurements, such as heights, which have no black or white of their own.
  const { min = 0, max = 0 } = (await image.stats()).channels[0] ?? {};
  const gain = (space === 'grey16' ? FULL_RANGE : 255) / (max - min);
  return Number.isFinite(gain) && gain > 0 ? { gain, offset: -min * gain } : undefined;
}
