import fc from 'fast-check';
import { compareLines } from './compare-lines.js';

const side = (lines: ReturnType<typeof compareLines>, without: string) =>
  lines
    .map((runs) =>
      runs
        .filter(({ change }) => change !== without)
        .map(({ text }) => text)
        .join(''),
    )
    .filter(Boolean);

it('changes a LOT as a whole, and Chinese by the character', () => {
  expect(compareLines(['今天已將 A2312-07 先扣留'], ['今天已將 A2312-01 先放行'])).toEqual([
    [
      { change: 'same', text: '今天已將 ' },
      { change: 'removed', text: 'A2312-07' },
      { change: 'added', text: 'A2312-01' },
      { change: 'same', text: ' 先' },
      { change: 'removed', text: '扣留' },
      { change: 'added', text: '放行' },
    ],
  ]);
});

it('holds both texts whole, however much they differ', () => {
  const line = fc.string({ unit: fc.constantFrom('停', '機', 'A1', '-', ' ', '𠮷', '\n'), minLength: 1 });
  const lines = fc.oneof(fc.array(line), fc.array(line, { minLength: 200, maxLength: 220 }));
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const compared = compareLines(before, after);
      expect([side(compared, 'added'), side(compared, 'removed')]).toEqual([before, after]);
    }),
    { numRuns: 50 },
  );
});
