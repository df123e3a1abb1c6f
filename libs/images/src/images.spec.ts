import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp, { type Sharp } from 'sharp';
import {
  coloursOf,
  greyTiff,
  quadrants,
  ramp,
  rangeOf,
  rowsOf,
  samplesOf,
  UPRIGHT,
} from '#test/support/images/index.js';
import { captureTimeOf, scaleInBackground } from './index.js';
import { scaleImage } from './scale-image.js';

// The formats that sharp cannot read are in test/e2e/photos.e2e-spec.ts.

const folder = mkdtempSync(join(tmpdir(), 'task-reporter-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function saved(image: Sharp | Buffer) {
  const path = join(folder, randomUUID());
  writeFileSync(path, Buffer.isBuffer(image) ? image : await image.toBuffer());
  return path;
}
const scale = async (image: Sharp | Buffer) => scaleImage(await saved(image));
const near = (level: number) => expect.closeTo(level, -1);

describe('a picture', () => {
  it.each([
    ['progressive JPEG', () => quadrants().jpeg({ progressive: true }), 'jpeg'],
    ['JPEG in Display P3', () => quadrants().withIccProfile('p3').jpeg(), 'jpeg'],
    ['WebP', () => quadrants().webp(), 'jpeg'],
    ['AVIF', () => quadrants().avif({ effort: 0 }), 'jpeg'],
    ['TIFF', () => quadrants().tiff({ compression: 'lzw' }), 'jpeg'],
    ['PNG of 16 bits', () => quadrants().toColourspace('rgb16').png(), 'png'],
    ['GIF', () => quadrants().gif(), 'png'],
  ])('keeps its colours as %s', async (_, make, format) => {
    const image = await scale(make());
    expect(image).toMatchObject({ format, width: 60, height: 40, brightened: false, pages: undefined });
    expect([await coloursOf(image.preview), await coloursOf(image.thumbnail)]).toEqual([UPRIGHT, UPRIGHT]);
  });

  it('keeps its colours as CMYK, as far as ink has them', async () => {
    const { preview } = await scale(quadrants().withIccProfile('cmyk').jpeg());
    expect(await coloursOf(preview, 80)).toEqual(UPRIGHT);
  });

  it.each([
    [1, 'red green blue white'],
    [2, 'green red white blue'],
    [3, 'white blue green red'],
    [4, 'blue white red green'],
    [5, 'red blue green white'],
    [6, 'blue red white green'],
    [7, 'white green blue red'],
    [8, 'green white red blue'],
  ])('is turned as EXIF orientation %i says', async (orientation, colours) => {
    const { preview, width } = await scale(quadrants().withMetadata({ orientation }).jpeg());
    expect([(await coloursOf(preview)).join(' '), width]).toEqual([colours, orientation > 4 ? 40 : 60]);
  });

  it("counts a TIFF's pages, but not an animation's frames, and shows the first", async () => {
    const frames = [await quadrants().png().toBuffer(), await quadrants().flip().png().toBuffer()];
    const joined = () => sharp(frames, { join: { animated: true } });
    const [tiff, gif] = [await scale(joined().tiff({ compression: 'lzw' })), await scale(joined().gif())];
    expect([tiff.pages, gif.pages]).toEqual([2, undefined]);
    expect([await coloursOf(tiff.preview), await coloursOf(gif.preview)]).toEqual([UPRIGHT, UPRIGHT]);
  });

  it.each([
    ['black', 0, true],
    ['white', 255, false],
  ])('drawn in %s on nothing can be seen on paper', async (_, ink, hasAlpha) => {
    const pixels = rowsOf(40, 40, (x) => [ink, ink, ink, x >= 20 ? 255 : 0]).flat(2);
    const { preview } = await scale(
      sharp(Buffer.from(pixels), { raw: { width: 40, height: 40, channels: 4 } }).png(),
    );
    expect((await sharp(preview).metadata()).hasAlpha).toBe(hasAlpha);
    const [left, right] = await samplesOf(await sharp(preview).flatten({ background: 'white' }).toBuffer());
    expect(Math.abs(left![0]! - right![0]!)).toBeGreaterThan(150);
  });
});

describe('deep grey', () => {
  const withHotPixel = (rows: number[][]) => rows.with(5, rows[5]!.with(60, 65_535));
  it.each([
    ['16 bits', ramp(0, 65_535), 255, false],
    ['16 bits, half used', ramp(0, 32_768), 128, false],
    ['14 bits', ramp(0, 16_383), 255, true],
    ['12 bits', ramp(0, 4095), 255, true],
    ['12 bits, rounded up', ramp(0, 4096), 255, true],
    ['12 bits, three quarters used', ramp(0, 3072), 191, true],
    ['12 bits with a hot pixel', withHotPixel(ramp(0, 4095)), 255, true],
    ['10 bits', ramp(0, 1023), 255, true],
    ['an underexposed frame', ramp(0, 30), 255, true],
  ])('of %s shows', async (_, rows, lightest, brightened) => {
    const image = await scale(greyTiff([rows]));
    const [left, right] = await samplesOf(image.preview);
    expect([left![0], right![0], image.brightened]).toEqual([near(lightest / 3), near(lightest), brightened]);
  });

  it.each([
    [0, 0],
    [1, 17],
    [100, 127],
    [2048, 127],
    [3000, 187],
  ])('that is %i throughout is shown as %i, not as a blank', async (level, shown) => {
    expect(await rangeOf((await scale(greyTiff([ramp(level, level)]))).preview)).toEqual([
      near(shown),
      near(shown),
    ]);
  });

  it('shows the specks of a frame that holds nothing else', async () => {
    const specks = rowsOf(
      100,
      100,
      (x, y) => ((x * x * 7 + y * y * 13 + x * y) % 29) * Number((x + y) % 5 < 2),
    );
    expect(
      (await sharp((await scale(greyTiff([specks]))).preview).stats()).channels[0]!.mean,
    ).toBeGreaterThan(30);
  });

  it.each([
    [{ bits: 16, samples: 'signed' }, -900, 1200],
    [{ bits: 32, samples: 'unsigned' }, 70_000, 100_000],
    [{ bits: 32, samples: 'float' }, -3, 3],
  ] as const)('of measurements (%j) runs from black to white', async (options, lowest, highest) => {
    const { preview, brightened } = await scale(greyTiff([ramp(lowest, highest)], options));
    expect([await rangeOf(preview), brightened]).toEqual([[near(0), near(255)], true]);
  });

  it('is never black, whatever part of the 16 bits it uses', async () => {
    await fc.assert(
      fc.asyncProperty(fc.double({ min: 4, max: 15.99, noNaN: true }), async (bits) => {
        const png = sharp(greyTiff([ramp(0, 2 ** bits)]))
          .toColourspace('grey16')
          .png();
        const [darkest, lightest] = await rangeOf((await scale(png)).preview);
        expect(darkest).toBe(0);
        expect(lightest).toBeGreaterThanOrEqual(63);
      }),
      { numRuns: 25 },
    );
  });
});

describe('scaling', () => {
  it('refuses SVG', async () => {
    const svg = '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    await expect(scale(Buffer.from(svg))).rejects.toThrow('not an image');
  });

  it('is not begun once it has been called off', async () => {
    await expect(scaleInBackground(await saved(quadrants().png()), AbortSignal.abort())).rejects.toThrow(
      'aborted',
    );
  });
});

describe('the capture time', () => {
  it.each([
    [
      { DateTimeOriginal: '2026:03:04 14:05:06', OffsetTimeOriginal: '+08:00' },
      { clock: '2026-03-04T14:05:06', offset: '+08:00' },
    ],
    [{ DateTimeOriginal: '2026:03:04 14:05:06' }, { clock: '2026-03-04T14:05:06' }],
    [{ DateTimeOriginal: '0000:00:00 00:00:00' }, undefined],
    [{ DateTimeOriginal: '    :  :     :  :  ' }, undefined],
    [{}, undefined],
  ])('of %j is %j', async (IFD2, expected) => {
    expect(await captureTimeOf(await saved(quadrants().withExif({ IFD2 }).jpeg()))).toEqual(expected);
  });
});
