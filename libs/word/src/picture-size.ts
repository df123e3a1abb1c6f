export interface Size {
  width: number;
  height: number;
}

/** docx takes a picture's size in screen pixels, 96 to the inch. */
export const PIXELS_PER_CM = 96 / 2.54;

const MAX_WIDTH = 15 * PIXELS_PER_CM;

/** Two photos of this height share a page with their captions and a heading. */
const USUAL_HEIGHT = 9.6 * PIXELS_PER_CM;

/** A long screenshot may grow taller to stay this wide, as far as still leaves room for its caption. */
const LEGIBLE_WIDTH = 5.4 * PIXELS_PER_CM;
const MAX_HEIGHT = 17 * PIXELS_PER_CM;

/** In proportion, and never larger than the image is on a screen, or wider than `room`. */
export function pictureSize({ width, height }: Size, room: number): Size {
  const preferredScale = Math.max(USUAL_HEIGHT / height, LEGIBLE_WIDTH / width);
  const scale = Math.min(1, preferredScale, Math.min(MAX_WIDTH, room) / width, MAX_HEIGHT / height);
  return { width: width * scale, height: height * scale };
}
