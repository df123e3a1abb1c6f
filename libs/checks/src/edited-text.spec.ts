import fc from 'fast-check';
import type { Snapshot } from '#libs/snapshot';
import { ExtractiveWriter } from '#libs/writing';
import { HEATER_RECORDS, HEATER_ROOM } from '#test/support/incidents/heater.js';
import { checkReport } from './check-report.js';

const { content } = await new ExtractiveWriter().write(HEATER_ROOM, { language: 'zh-TW' });
const WITH_RECORDS = { ...HEATER_ROOM, ...HEATER_RECORDS };

function check(text: string, sources: number[], snapshot: Snapshot = HEATER_ROOM, keepCitations = true) {
  const checked = checkReport(
    snapshot,
    { ...content, passages: { note: { content: text, sources } } },
    { keepCitations },
  );
  return {
    ...checked.checks.find(({ path }) => path === 'passages.note'),
    kept: checked.content.passages!.note!.sources,
  };
}

describe('a passage', () => {
  it('is checked like any statement', () => {
    expect(check('首件檢驗合格，推球平均 62.3 gf', [10])).toMatchObject({
      verdict: 'mismatched',
      missing: ['62.3 gf'],
    });
  });

  it('that is empty has no check and no citation', () => {
    expect(check(' \n', [3])).toEqual({ kept: [] });
  });
});

describe("a person's citations", () => {
  it("stay where a writer's would be replaced", () => {
    const text = '首件檢驗合格，推球平均 26.3 gf';

    expect(check(text, [2], HEATER_ROOM, false).kept).toEqual([10]);
    expect(check(text, [2])).toMatchObject({ verdict: 'matched', kept: [2, 10] });
  });

  it('are in doubt when their message is gone', () => {
    expect(check('首件檢驗合格', [10, 99])).toMatchObject({ reason: 'unknown_source', kept: [10, 99] });
  });

  it('are never removed, whatever the text', () => {
    const pieces = [
      ...HEATER_ROOM.messages.map((message) => message.content),
      '事件仍在處理中',
      '天氣很好',
      '。',
      '共 75 片',
    ];
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }),
        fc.uniqueArray(fc.integer({ min: 1, max: 15 }), { maxLength: 4 }),
        (parts, sources) => {
          expect(check(parts.join('，'), sources).kept).toEqual(expect.arrayContaining(sources));
        },
      ),
    );
  });
});

describe("the room's actions and dispositions", () => {
  it.each([
    'QN48-A218 報廢 1,280 顆',
    'QN48-A217 共 2880 顆，由許志強判定放行',
    'QN48-A217 放行 2,880 顆，QN48-A218 報廢 1,280 顆',
    '蔡淑惠負責採購耐磨套管 36 條，期限 11/30',
    '1,280 pcs of QN48-A218 were scrapped',
  ])('support %s', (text) => {
    expect(check(text, []).verdict).not.toBe('matched');
    expect(check(text, [], WITH_RECORDS)).toMatchObject({ verdict: 'matched' });
    expect(check(text, [3], WITH_RECORDS)).toMatchObject({ verdict: 'matched' });
  });

  it.each([
    'QN48-A218 報廢 1,820 顆',
    'QN48-A217 報廢 1,280 顆',
    'QN48-A219 報廢 1,280 顆',
    '採購耐磨套管 63 條',
    '兩支加熱棒都已更換，共 36 條',
  ])('do not support %s', (text) => {
    expect(check(text, [], WITH_RECORDS).verdict).not.toBe('matched');
  });
});
