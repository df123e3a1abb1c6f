import sharp, { type Sharp } from 'sharp';

/** Row by row from the top, a number to a channel. */
export interface Pixels<Data = Uint8Array> {
  data: Data;
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
}

export function imageOf({ data, width, height, channels }: Pixels<Uint8Array | Uint16Array>): Sharp {
  return sharp(data, { raw: { width, height, channels } });
}

/** In sRGB, with alpha if the image has it. */
export async function pixelsOf(image: Sharp): Promise<Pixels> {
  const { data, info } = await image.toColourspace('srgb').raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height, channels: info.channels };
}

export function shrunk(
  image: Sharp,
  longestSide: number,
  kernel: 'lanczos3' | 'nearest' = 'lanczos3',
): Sharp {
  return image.resize(longestSide, longestSide, { fit: 'inside', withoutEnlargement: true, kernel });
}
