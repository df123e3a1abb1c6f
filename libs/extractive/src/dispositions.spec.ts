import fc from 'fast-check';
import { ExtractiveWriter } from '#libs/writing';
import { roomOf } from '#test/support/incidents/incident.js';

/** More facts than a report has places for. */
const CROWD = Array.from(
  { length: 20 },
  (_, index) => `丁: ${index + 1}號測點厚度實測 ${310 + index * 7} μm，規格上限 ${200 + index} μm，全部超標`,
);

async function reportOn(...lines: string[]) {
  const script = ['甲: 三號線塗佈厚度異常', ...lines].join('\n');
  return (await new ExtractiveWriter().write(roomOf(script), { language: 'zh-TW' })).content;
}

describe("a LOT's disposition", () => {
  it.each([
    ['KX5001-01 共 4,800 顆全部扣留', 'KX5001-01 放行'],
    ['KX5001-01 共 4,800 顆全部扣留', '那批可以出了'],
    ['KX5001-01 共 4,800 顆全部扣留', '解除扣留'],
    ['KX5001-01 共 4,800 顆判定放行', 'KX5001-01 召回'],
    ['KX5001-01 共 4,800 顆判定放行', '不能放行'],
    ['KX5001-01 共 4,800 顆判定放行', '5001-01 先扣著'],
    ['KX5001-01 不能放行', 'KX5001-01 特採'],
    ['在製品 4,800 顆全部扣留', 'KX5001-01 報廢'],
    ['KX5001-01 on hold, all 4,800 pcs', 'released'],
    ['KX5001-01 released, all 4,800 pcs', 'recall KX5001-01'],
  ])('%s is never told without %s', async (earlier, later) => {
    for (const pin of ['', '📌'])
      for (const ending of [[], ['甲: => resolved']]) {
        const report = await reportOn(`乙: ${pin} ${earlier}`, ...CROWD, `丙: ${later}`, ...CROWD, ...ending);
        const steps = report.resolution_process.content + report.final_resolution.content;
        const texts = [
          JSON.stringify(report.timeline),
          steps,
          report.final_resolution.content,
          report.summary.content,
          report.current_status.description,
        ];

        expect(texts.filter((text) => text.includes(earlier) && !text.includes(later))).toEqual([]);
        expect(pin === '' || texts[0]!.includes(later)).toBe(true);
      }
  });

  it('after the room was closed follows the resolution notes that it overturns', async () => {
    const { final_resolution } = await reportOn(
      ...CROWD,
      '甲: => resolved KX5001-01 放行',
      '丙: KX5001-01 召回',
    );

    expect(final_resolution.content).toMatch(/放行[^]*召回/);
  });

  it('ends on its last state for every LOT that the timeline rules on', async () => {
    const ruling = fc.tuple(
      fc.constantFrom('KX5001-01', 'KX5002-01', 'KX5003-01'),
      fc.constantFrom('扣留', '放行', '召回', '報廢', '不能放行'),
      fc.constantFrom('', '', '', '📌'),
    );

    await fc.assert(
      fc.asyncProperty(fc.array(ruling, { minLength: 2, maxLength: 16 }), async (rulings) => {
        const { timeline } = await reportOn(
          ...rulings.flatMap(([lot, fate, pin], at) => [`乙: ${pin} ${lot} ${fate}`, CROWD[at]!]),
        );
        const told = Array.from(JSON.stringify(timeline).matchAll(/(KX[\d-]+) (\p{sc=Han}+)/gu));
        const lastTold = new Map(told.map(([, lot, fate]) => [lot, fate]));

        for (const [lot, fate] of lastTold) expect(fate).toBe(rulings.findLast(([one]) => one === lot)![1]);
      }),
      { numRuns: 40 },
    );
  });
});
