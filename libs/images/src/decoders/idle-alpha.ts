import type { Pixels } from '../pixels.js';

/** Drops, in place, an alpha that is opaque throughout, or zero throughout: nobody saves a picture of nothing. */
export function withoutIdleAlpha(rgba: Uint8Array, width: number, height: number): Pixels {
  if (usesAlpha(rgba)) return { data: rgba, width, height, channels: 4 };
  let length = 0;
  for (let from = 0; from < rgba.length; from += 4) {
    rgba[length++] = rgba[from] ?? 0;
    rgba[length++] = rgba[from + 1] ?? 0;
    rgba[length++] = rgba[from + 2] ?? 0;
  }
  return { data: rgba.subarray(0, length), width, height, channels: 3 };
}

function usesAlpha(rgba: Uint8Array): boolean {
  const first = rgba[3];
  for (let at = 7; at < rgba.length; at += 4) if (rgba[at] !== first) return true;
  return first !== 0 && first !== 255;
}
