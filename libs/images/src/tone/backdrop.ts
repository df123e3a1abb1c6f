import { imageOf, type Pixels, pixelsOf, shrunk } from '../pixels.js';

const SAMPLE_PIXELS = 400;
const DARK_BACKDROP = '#404040';

/** An alpha below this is as good as clear. */
const CLEAR = 32;
const LOST_ON_WHITE = 215;
const LOST_ON_DARK = 100;

/**
 * A transparent image is shown on white, as on paper. One drawn in white, such as a chart from a dark screen,
 * needs a colour behind it. What counts is its outlines: they alone meet the backdrop.
 */
export async function backdropFor(pixels: Pixels): Promise<string | undefined> {
  if (pixels.channels !== 4) return undefined;
  const { data, width } = await pixelsOf(shrunk(imageOf(pixels), SAMPLE_PIXELS, 'nearest'));
  const isClear = (at: number): boolean => (data[at + 3] ?? 255) < CLEAR;
  let lean = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (isClear(at) || !(isClear(at - 4) || isClear(at - width * 4))) continue;
    const brightness = 0.3 * (data[at] ?? 0) + 0.59 * (data[at + 1] ?? 0) + 0.11 * (data[at + 2] ?? 0);
    if (brightness > LOST_ON_WHITE) lean++;
    else if (brightness < LOST_ON_DARK) lean--;
  }
  return lean > 0 ? DARK_BACKDROP : undefined;
}
