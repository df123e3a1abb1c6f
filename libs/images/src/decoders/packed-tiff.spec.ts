import fc from 'fast-check';
import { greyTiff, ramp } from '#test/support/images/index.js';
import { packedTiffPixels } from './packed-tiff.js';

const frames = fc
  .tuple(fc.integer({ min: 9, max: 15 }), fc.integer({ min: 1, max: 11 }))
  .chain(([bits, width]) => {
    const row = fc.array(fc.nat(2 ** bits - 1), { minLength: width, maxLength: width });
    const page = fc.array(row, { minLength: 1, maxLength: 4 });
    return fc.record({ bits: fc.constant(bits), pages: fc.array(page, { minLength: 1, maxLength: 3 }) });
  });

describe('a packed TIFF', () => {
  it("gives back its first page's levels, and the count of pages", () => {
    fc.assert(
      fc.property(frames, ({ bits, pages }) => {
        const tiff = packedTiffPixels(greyTiff(pages, { bits }));
        const levels = [...tiff.data].map((level) => Math.round((level * (2 ** bits - 1)) / 65_535));
        expect([levels, tiff.height, tiff.pages]).toEqual([pages[0]!.flat(), pages[0]!.length, pages.length]);
      }),
    );
  });

  it('is refused when cut short', () => {
    expect(() => packedTiffPixels(greyTiff([ramp(0, 4095)], { bits: 12 }).subarray(0, -1))).toThrow(
      'cut short',
    );
  });
});
