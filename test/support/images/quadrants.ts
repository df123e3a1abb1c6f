import sharp from 'sharp';

export const COLOURS = {
  red: [208, 32, 32],
  green: [32, 160, 32],
  blue: [32, 32, 208],
  white: [240, 240, 240],
};

/** In reading order. Any turn, mirroring or swap of channels changes it. */
export const UPRIGHT = ['red', 'green', 'blue', 'white'];

export const quadrantAt = (x: number, y: number, width: number, height: number) =>
  Number(x >= width / 2) + 2 * Number(y >= height / 2);

export function quadrants(width = 60, height = 40) {
  const colours = Object.values(COLOURS);
  const pixels = Array.from(
    { length: width * height },
    (_, at) => colours[quadrantAt(at % width, Math.floor(at / width), width, height)]!,
  );
  return sharp(Buffer.from(pixels.flat()), { raw: { width, height, channels: 3 } });
}

/** The red, green and blue at the middle of each quadrant. */
export async function samplesOf(image: Buffer) {
  const { data, info } = await sharp(image).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  return [1, 3].flatMap((down) =>
    [1, 3].map((across) => {
      const at =
        (Math.floor((info.height * down) / 4) * info.width + Math.floor((info.width * across) / 4)) * 3;
      return [...data.subarray(at, at + 3)];
    }),
  );
}

export async function coloursOf(image: Buffer, tolerance = 12) {
  const isNear = (sample: number[], colour: number[]) =>
    sample.every((level, at) => Math.abs(level - colour[at]!) <= tolerance);
  return (await samplesOf(image)).map(
    (sample) => Object.entries(COLOURS).find(([, colour]) => isNear(sample, colour))?.[0] ?? sample.join(),
  );
}

/** The darkest and the lightest grey. */
export async function rangeOf(image: Buffer) {
  const { min, max } = (await sharp(image).stats()).channels[0]!;
  return [min, max];
}
