import fc from 'fast-check';
import { makesClaim } from './forbidden.js';
import { meets, sentencesOf } from './matching.js';

describe('a term', () => {
  it.each([
    ['報廢', '已报废'],
    ['EV-07', 'ｅｖ ０７ 停機'],
    ['200顆', '抽 200 顆'],
    ['5880', '5,880 packs.'],
    ['replac', 'It was Replaced'],
    ['open circuit', 'open-circuit'],
    ['13:30', '於13:30復線'],
    ['07-10', '2026-07-10'],
    ['28', 'HRC28~30'],
    ['(a+b)', '(a+b)'],
  ])('%s is in %s', (term, sentence) => expect(meets(sentence, [[term]])).toBe(true));

  it.each([
    ['45', '145 4.5 45.2 10:45 45:10'],
    ['460', '4 60'],
    ['6.8', '608'],
    ['ok', 'broke'],
    ['EV-07', 'EV-071'],
  ])('%s is not in %s', (term, sentence) => expect(meets(sentence, [[term]])).toBe(false));

  it('matches a number only if it is the same number', () => {
    fc.assert(
      fc.property(fc.nat(300), fc.nat(30_000), (wanted, written) => {
        expect(meets(`共 ${written.toLocaleString('en')} 片`, [[String(written)]])).toBe(true);
        expect(meets(`共 ${written.toLocaleString('en')} 片`, [[String(wanted)]])).toBe(wanted === written);
      }),
    );
  });
});

it('needs every group, and any alternative of each', () => {
  const terms = [['37'], ['報廢', 'scrap']];
  expect(meets('37 pcs scrapped', terms)).toBe(true);
  expect(meets('37 pcs released', terms)).toBe(false);
});

it('ends sentences at full stops, but not at decimal points', () => {
  expect(sentencesOf('It read 6.8. We stopped.\n已停機。待確認')).toHaveLength(4);
});

it.each([
  ['孔破是膠渣造成的', true],
  ['The root cause was 膠渣', true],
  ['檢查了膠渣', false],
  ['已排除膠渣造成孔破', false],
  ['起初懷疑原因是膠渣', false],
])('whether "%s" blames a false lead is %s', (sentence, blames) => {
  expect(makesClaim(sentence, { kind: 'cause', label: '', terms: [['膠渣']] })).toBe(blames);
});
