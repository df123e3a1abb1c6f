import sharp from 'sharp';
import { seeded } from './seeded.js';

const SIZE = { width: 4032, height: 3024 };
const GREY = { ...SIZE, channels: 1 } as const;

type Random = ReturnType<typeof seeded>;

/** The photos share it, since it takes seconds to make. */
let grain: Promise<Buffer> | undefined;

/**
 * A 12-megapixel JPEG of a made-up machine, different for each seed. Like a phone's photo, it has detail at every
 * scale, so that it is large and its preview is not unfairly small. The print on its labels shows how sharp a copy is.
 */
export async function phonePhoto(seed: number): Promise<Buffer> {
  grain ??= grainOf(seeded(0));
  return sharp(Buffer.from(machine(seeded(seed), seed)))
    .composite([layerOf(await grain)])
    .removeAlpha()
    .jpeg({ quality: 90 })
    .toBuffer();
}

function layerOf(input: Buffer) {
  return { input, raw: GREY, blend: 'hard-light' } as const;
}

async function grainOf(random: Random) {
  const coarser = [await specks(random, 7, 20), await specks(random, 40, 22)];
  return sharp(await specks(random, 2, 13), { raw: GREY })
    .composite(coarser.map(layerOf))
    .extractChannel(0)
    .raw()
    .toBuffer();
}

/** Of `pixels` across, up to `strength` levels from neutral grey. */
function specks(random: Random, pixels: number, strength: number) {
  const [width, height] = [Math.ceil(SIZE.width / pixels), Math.ceil(SIZE.height / pixels)];
  const levels = new Uint8Array(width * height).map(() => 128 + (random() - random()) * strength);
  return sharp(levels, { raw: { width, height, channels: 1 } })
    .resize({ ...SIZE, fit: 'fill', kernel: 'linear' })
    .toColourspace('b-w')
    .raw()
    .toBuffer();
}

function machine(random: Random, seed: number) {
  const upTo = (most: number) => Math.floor(random() * most);
  const paint = () => `hsl(${upTo(360)},${10 + upTo(30)}%,${25 + upTo(50)}%)`;
  const place = () =>
    `translate(${upTo(SIZE.width) - 200} ${upTo(SIZE.height) - 200}) rotate(${upTo(16) - 8})`;
  const many = (count: number, draw: () => string) =>
    Array.from({ length: count }, () => `<g transform="${place()}">${draw()}</g>`).join('');
  const panel = () =>
    `<rect width="${300 + upTo(900)}" height="${200 + upTo(700)}" rx="30" fill="${paint()}"/>`;
  const cable = () =>
    `<path d="M0 0q${upTo(900)} ${upTo(900) - 450} ${upTo(1500)} ${upTo(600)}" fill="none" stroke="${paint()}" stroke-width="${6 + upTo(20)}"/>`;
  const bolt = () => `<circle r="${8 + upTo(30)}" fill="${paint()}" stroke="#222" stroke-width="4"/>`;
  const label = () =>
    `<rect width="620" height="200" fill="#ddd"/><g font-family="sans-serif">
     <text x="20" y="90" font-size="72">LOT P${seed}-${1000 + upTo(9000)}</text>
     <text x="20" y="160" font-size="40">${200 + upTo(80)} V, serial ${upTo(1e8)}</text></g>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE.width}" height="${SIZE.height}">
    <rect width="100%" height="100%" fill="${paint()}"/>
    ${many(50, panel)}${many(60, cable)}${many(300, bolt)}${many(8, label)}</svg>`;
}
