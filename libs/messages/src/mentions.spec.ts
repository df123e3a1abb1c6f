import fc from 'fast-check';
import { findMentions } from './mentions.js';

const PEOPLE = [
  { userId: 'ming@example.com', displayName: '王小明' },
  { userId: 'hsiao@example.com', displayName: '王小' },
  { userId: 'amy@example.com', displayName: 'Amy' },
  { userId: 'lin@example.com', displayName: 'Amy Lin' },
  { userId: 'new@example.com', displayName: undefined },
];

describe('findMentions', () => {
  it.each([
    ['請@王小明看一下', ['ming']],
    ['＠王小 麻煩了', ['hsiao']],
    ['@amy lin and @AMY, please', ['lin', 'amy']],
    ['@Amy請確認 @Amy', ['amy']],
    ['@Amy@王小明', ['amy', 'ming']],
    ['@new@example.com', ['new']],
    ['@Amylase is an enzyme', []],
    ['寄到 sales@amy.example', []],
    ['245°C @ 3 bar', []],
  ])('%s', (text, mentioned) => {
    expect(findMentions(text, PEOPLE)).toEqual(mentioned.map((name) => `${name}@example.com`));
  });

  it('finds a member by any name, whatever characters it holds', () => {
    const name = fc.string({ unit: 'grapheme', minLength: 1 });
    const property = fc.property(name, (displayName) => {
      expect(findMentions(`請 @${displayName} 看`, [{ userId: 'a@b', displayName }])).toEqual(['a@b']);
    });
    fc.assert(property);
  });
});
