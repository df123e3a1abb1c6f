import { excerpt, linesOf } from './plain-text.js';

describe('linesOf', () => {
  it('splits at every kind of line break, drops blank lines and keeps indentation', () => {
    expect(linesOf('a\r\n\r\n  b \rc\u2028d\ve\n')).toEqual(['a', '  b', 'c', 'd', 'e']);
  });

  it('removes control characters and broken surrogates, but no tab or emoji', () => {
    expect(linesOf('a\0\x1b\ud800\uffff\t😀')).toEqual(['a\t😀']);
  });
});

describe('excerpt', () => {
  it('leaves a text of the greatest length whole', () => {
    expect(excerpt('一二\n三', 4)).toBe('一二 三');
  });

  it('cuts between whole characters and marks the cut', () => {
    expect(excerpt('一👨‍🔧三四', 3)).toBe('一👨‍🔧…');
  });
});
