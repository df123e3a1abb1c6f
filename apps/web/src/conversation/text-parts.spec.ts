import fc from 'fast-check';
import { partsOf } from './text-parts.js';

const marked = (content: string, names: string[] = []) =>
  partsOf(content, names).flatMap(({ kind, text }) => (kind === 'text' ? [] : text));

describe('partsOf', () => {
  it('never loses or changes a character, whatever the names hold', () => {
    const text = fc.string({ unit: fc.constantFrom(...'@＠#12王明a. (\\[*$') });
    fc.assert(
      fc.property(text, fc.array(text), (content, names) => {
        expect(
          partsOf(content, names)
            .map((part) => part.text)
            .join(''),
        ).toBe(content);
      }),
    );
  });

  it('marks the longest name that fits', () => {
    expect(marked('請@王小明看，＠王小也是', ['王小', '王小明'])).toEqual(['@王小明', '＠王小']);
  });

  it('marks a citation, but not part of a code', () => {
    expect(marked('見#12、#3。機台 DB#3、#4A、#5-1、#0')).toEqual(['#12', '#3']);
  });
});
