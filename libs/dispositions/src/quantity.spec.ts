import fc from 'fast-check';
import { readAmount } from './quantity.js';

const fullWidth = (text: string) =>
  text.replace(/[!-~]/g, (narrow) => String.fromCharCode(narrow.charCodeAt(0) + 0xfee0));

describe('readAmount', () => {
  it('reads a number the same however it is typed', () => {
    const thousandths = fc.oneof(fc.integer({ min: 0, max: 1e7 }), fc.integer({ min: 0, max: 1e15 - 1 }));
    const separator = fc.constantFrom(',', '', ' ', '\u00a0', '\u202f');
    const unit = fc.constantFrom(undefined, 'pcs', '顆', 'K', 'kg');
    const padding = fc.constantFrom('', ' ', '\u3000', '\t', '\ufeff', '\u200b');
    fc.assert(
      fc.property(
        thousandths,
        separator,
        unit,
        padding,
        fc.boolean(),
        (count, separator, unit, pad, wide) => {
          const quantity = count / 1000;
          const typed = [pad, quantity.toLocaleString('en').replaceAll(',', separator), pad, unit, pad].join(
            '',
          );
          expect(readAmount(wide ? fullWidth(typed) : typed)).toEqual({ quantity, unit });
          expect(readAmount(quantity)).toEqual({ quantity });
        },
      ),
    );
  });

  it.each([
    ['.5 kg', 0.5, 'kg'],
    ['25㎏', 25, 'kg'],
    ['3萬顆', 3, '萬顆'],
    ['0960', 960, undefined],
  ])('reads %j', (typed, quantity, unit) => {
    expect(readAmount(typed)).toEqual({ quantity, unit });
  });

  it.each([
    ...[
      '1,20',
      '1,2000',
      '0,500',
      '1.200,5',
      '1.2.3',
      '12 34',
      '1.2345',
      '1234567890123',
      '10²',
      '1e3',
      '0x10',
    ],
    ...['-5', '100-200', '100+20', '3/4', '50%', '約100', '100多顆', '2箱半', '1萬2', '1萬二', '全部'],
    ...[-1, 1e21, 0.0001],
  ])('does not guess at %j', (typed) => {
    expect(readAmount(typed)).toBeUndefined();
  });
});
