import { mentionAt, mentionOf, peopleMatching } from './mention-query.js';

const people = [
  { user_id: 'ming@example.com', display_name: '王小明' },
  { user_id: 'wang@example.com', display_name: '王小明' },
  { user_id: 'lin@example.com', display_name: 'Amy Lin' },
];

describe('mentions', () => {
  it.each([
    ['@', { start: 0, typed: '' }],
    ['請@王', { start: 1, typed: '王' }],
    ['請＠王', { start: 1, typed: '王' }],
    ['寄給 lin@example', undefined],
    ['@王小明 好', undefined],
  ])('finds what is being typed at the end of %s', (text, expected) => {
    expect(mentionAt(`${text}後面`, text.length)).toEqual(expected);
  });

  it('matches any part of a name, or the start of an address', () => {
    expect(peopleMatching(people, { start: 0, typed: 'LIN' })).toEqual([people[2]]);
    expect(peopleMatching(people, { start: 0, typed: 'wang' })).toEqual([people[1]]);
    expect(peopleMatching(people, { start: 0, typed: 'example' })).toEqual([]);
  });

  it('tells namesakes apart by address', () => {
    expect(people.map((person) => mentionOf(person, people))).toEqual([
      '@ming@example.com ',
      '@wang@example.com ',
      '@Amy Lin ',
    ]);
  });
});
