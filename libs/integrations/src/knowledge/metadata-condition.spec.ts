import fc from 'fast-check';
import { type ComparisonOperator, comparisonOperatorSchema } from '#libs/contracts';
import { meets } from './metadata-condition.js';

const metadata = {
  equipment: 'RF-02 迴焊爐',
  location: '',
  lots: ['A2312-07', 'B9'],
  version: 3,
  created_at: '2026-03-01T00:00:00.000Z',
};
const MARCH_2 = Date.parse('2026-03-02T00:00:00Z') / 1000;
const holds = (name, comparison_operator: ComparisonOperator, value?) =>
  meets(metadata, { conditions: [{ name, comparison_operator, value }] });

const CASES: [ComparisonOperator, string, unknown, unknown][] = [
  ['contains', 'equipment', '回焊炉', 'WB'],
  ['not contains', 'lots', 'C1', '2312'],
  ['start with', 'equipment', 'ｒｆ－', '02'],
  ['end with', 'lots', '-07', 'A2312'],
  ['is', 'lots', 'b9', 'B'],
  ['is not', 'lots', 'B', 'B9'],
  ['in', 'lots', ['C1', 'B9'], 'C1, C2'],
  ['not in', 'lots', ['C1'], 'C1, B9'],
  ['=', 'version', '3.0', 4],
  ['≠', 'version', 4, 3],
  ['>', 'version', 2, 3],
  ['<', 'version', '10', 3],
  ['≥', 'version', 3, 4],
  ['≤', 'version', 3, 2],
  ['before', 'created_at', MARCH_2, '2026-02-01'],
  ['after', 'created_at', '2026-02-28T23:00:00Z', MARCH_2],
];

it.each(CASES)('%s on %s holds for %j and not for %j', (operator, name, passing, failing) => {
  expect([holds(name, operator, passing), holds(name, operator, failing)]).toEqual([true, false]);
});

it('takes a blank, unknown or inherited field for empty', () => {
  const names = ['location', 'colour', 'constructor', 'lots'];
  expect(names.map((name) => holds(name, 'empty'))).toEqual([true, true, true, false]);
  expect([holds('location', '<', 1), holds('lots', 'not empty')]).toEqual([false, true]);
});

it('joins any conditions by and, or by or', () => {
  const condition = fc.record({
    name: fc.constantFrom(...Object.keys(metadata)),
    comparison_operator: fc.constantFrom(...comparisonOperatorSchema.options),
    value: fc.oneof(fc.string(), fc.integer(), fc.array(fc.string()), fc.constant(null)),
  });
  fc.assert(
    fc.property(fc.array(condition, { minLength: 1, maxLength: 4 }), (conditions) => {
      const each = conditions.map((one) => meets(metadata, { conditions: [one] }));
      expect(meets(metadata, { conditions })).toBe(!each.includes(false));
      expect(meets(metadata, { logical_operator: 'or', conditions })).toBe(each.includes(true));
    }),
  );
});
