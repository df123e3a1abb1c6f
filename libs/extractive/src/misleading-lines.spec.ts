import type { Snapshot } from '#libs/snapshot';
import { ExtractiveWriter } from '#libs/writing';
import { roomOf } from '#test/support/incidents/incident.js';
import { MOULDING } from '#test/support/incidents/moulding.js';
import { WIRE_BONDING } from '#test/support/incidents/wire-bonding.js';

async function read(snapshot: Snapshot) {
  const { content } = await new ExtractiveWriter().write(snapshot, { language: 'zh-TW' });
  const timeline = content.timeline.events.map(({ description }) => description);
  const steps = [content.resolution_process, content.final_resolution].flatMap((one) =>
    one.content.split('\n'),
  );
  const lines = [content.summary.content, ...timeline, ...steps, content.current_status.description];
  return {
    summary: content.summary.content,
    timeline,
    saying: (words: string) => lines.filter((line) => line.includes(words)),
    labelsOf: (words: string) => [
      ...new Set(steps.filter((line) => line.includes(words)).map((line) => line.slice(1, 5))),
    ],
    roleOf: (name: string) => content.participants.members.find((one) => one.name === name)?.role,
  };
}

const ONSET = '甲: 三號線輸送帶異音 conveyor noise';
const REPAIRED = ['乙: 原因是主動輪軸承磨損', '乙: 軸承已更換', '甲: 三號線恢復生產'];
const after = (...lines: string[]) => read(roomOf([ONSET, ...lines].join('\n')));

const bonding = await read(Object.values(WIRE_BONDING)[0]!.snapshot);
const moulding = await read(Object.values(MOULDING)[0]!.snapshot);

describe('what was left undone, or done long ago', () => {
  it('is part of the finding, and the fix is what was done now', () => {
    expect(moulding.summary).toContain('處置：「hardened ring is in, heating back up」');
    expect(moulding.labelsOf('hardened ring is in')).toEqual(['處置措施']);
    expect(moulding.labelsOf('never swapped')).toEqual(['調查發現']);
  });

  it.each([
    '上禮拜保養的時候關掉了 忘記開回來',
    '上個月保養，軸承換過了',
    '軸承三個月前換了',
    '軸承忘記換了',
    '軸承換不了',
    '沒有人停機',
    '速度被調高了',
    'we replaced the bearing in March',
    'the bearing was swapped two weeks ago',
    'nobody replaced the bearing',
    'we fitted a bigger motor and never changed the bearing',
    'they forgot to stop the line',
  ])('is no fix or containment: %s', async (line) => {
    const report = await after(`乙: 📌 ${line}`, '甲: => resolved');

    expect(report.labelsOf(line).filter((label) => /處置|圍堵/.test(label))).toEqual([]);
    expect(report.summary).not.toMatch(/處置：|應變：/);
  });

  it.each([
    '上週裝的軸承換掉了',
    '上個月就有聲音，今天軸承已更換',
    'replaced the bearing we fitted last week',
    "rolled back last week's patch",
    'it was never greased so I replaced the bearing',
  ])('does not hide the fix in %s', async (line) => {
    expect((await after(`乙: ${line}`)).summary).toContain(`處置：「${line}」`);
  });
});

describe('a correction', () => {
  it.each([
    [bonding, '推球平均18.2g', '是16.2g'],
    [bonding, '先出9600', '是8400'],
    [moulding, '37 bad', '73 bad'],
  ])('and its original are never apart (%#)', (report, original, correction) => {
    expect(report.saying(original)).not.toEqual([]);
    expect(report.saying(original)).toEqual(report.saying(correction));
  });

  it.each([
    ['A01 批報廢 960 顆', '打錯 是690'],
    ['A01 批報廢 960 顆', '*690'],
    ['A01 批報廢 960 顆', '不是960 是690'],
    ['A01 批已放行', '更正 A01 還沒放行'],
    ['scrapped 960 parts', 'oops 690 not 960'],
    ['scrapped 960 parts', 'I meant 690'],
    ['scrapped 960 parts', 'actually 690'],
    ['A01 批報廢 960 顆', '應該是690才對'],
    ['A01 批報廢 960 顆', '拍謝 漏算一盤 是 990 顆才對'],
  ])('follows %s in every section: %s', async (original, correction) => {
    const report = await after(`乙: 📌 ${original}`, '丙: 好', `乙: ${correction}`);

    expect(report.timeline).toContain(`乙：「${original}」，後經更正，乙：「${correction}」`);
    expect(report.saying(original)).toEqual(report.saying(correction));
  });

  it('finds its original by the unit, past later figures and closer words', async () => {
    const between = Array.from({ length: 12 }, (_, index) => `丙: 第 ${index} 站巡完`);
    const report = await after(
      '乙: 📌 隔離合計 5.2 噸',
      '乙: 重量單在 3 號櫃',
      ...between,
      '乙: 更正 重量是 4.6 噸',
    );

    expect(report.saying('5.2 噸')).not.toEqual([]);
    expect(report.saying('5.2 噸')).toEqual(report.saying('4.6 噸'));
  });

  it('is known by an apology that the quote leaves out', async () => {
    const { timeline } = await after('乙: scrapped 960 parts', '丙: ok', '乙: sorry, 690 not 960');

    expect(timeline.at(-1)).toBe('乙：「scrapped 960 parts」，後經更正，乙：「690 not 960」');
  });

  it('reaches the summary with the cause that it corrects', async () => {
    const { summary } = await after('乙: 原因是 3 號軸承磨損', '乙: 打錯 是4號');

    expect(summary).toContain('原因：「原因是 3 號軸承磨損」，後經更正，「打錯 是4號」');
  });

  it('also follows someone who passed the wrong figure on', async () => {
    const report = await after('乙: 不良 960 顆', '丙: 📌 已通知客戶 960 顆受影響', '乙: 更正 是690 不是960');

    expect(report.timeline.at(-1)).toBe(
      '丙：「已通知客戶 960 顆受影響」，後經更正，乙：「更正 是690 不是960」',
    );
  });

  it("is tied to its speaker's claim, not to someone else's words on the same machine", async () => {
    const report = await after(
      '丙: 這批是 3 號線夜班做的',
      '乙: 原因是電流過高',
      '乙: 我看錯了，3 號線電流 4.5 A 沒問題',
    );

    expect(report.saying('後經更正')[0]).toContain('「原因是電流過高」，後經更正');
    expect(report.summary).toContain('未摘錄到已確認的原因');
  });

  it.each([
    ['has no original', ['丙: 打錯 是8400 忘了扣報廢']],
    ['is of small talk', ['丙: 不良 960 顆', '丙: 便當訂 12 個', '丙: 打錯 是8400']],
  ])('is left out when it %s', async (_, lines) => {
    expect((await after(...lines)).saying('8400')).toEqual([]);
  });

  it('is not read into a slip that is the incident', async () => {
    const report = await after('乙: 共 960 箱', '丙: 停機', '乙: 打錯料號了 共 12 箱');

    expect(report.saying('打錯料號')).not.toEqual([]);
    expect(report.saying('後經更正')).toEqual([]);
  });
});

describe('a full report', () => {
  it.each(['QF2611-06', 'QF2611-07', 'QF2611-08', '07剩下的跟08放行', '08:05'])('has %s', (words) => {
    expect(bonding.timeline.join()).toContain(words);
  });

  it('says when work stopped, and what showed that the fix worked', () => {
    expect(moulding.timeline).toContain('Ana Ruiz：「stopped at 09:12」');
    expect(moulding.timeline).toContain('Priya Nair：「first article good, 44.1 g, 0 shorts in 200」');
  });

  it('has refused dispositions as well as granted ones', async () => {
    const verdicts = Array.from(
      { length: 10 },
      (_, index) => `第 ${index + 1} 箱${index % 2 ? '不能放行' : '報廢'}`,
    );

    const { timeline } = await after(...verdicts.map((verdict) => `乙: ${verdict}`));

    expect(timeline.slice(1)).toEqual(verdicts.map((verdict) => `乙：「${verdict}」`));
  });

  it('has a LOT that is named only at the end of a long message', async () => {
    const report = await after(`乙: ${'馬達電流偏高，已經停機檢查。'.repeat(12)}機上是 KX5501-02。`);

    expect(report.timeline.at(-1)).toContain('KX5501-02');
  });

  it('has no room for impatience', () => {
    expect(bonding.saying('客戶一直在催')).toEqual([]);
  });
});

describe('labels', () => {
  it.each([
    [bonding, '水滴角62度', '量測結果'],
    [bonding, '所以就是管子被壓', '調查發現'],
    [bonding, '改走線槽 這禮拜五前', '後續事項'],
    [bonding, '第二人確認', '後續事項'],
    [moulding, 'presses 5 and 9 by Friday', '後續事項'],
  ])('fit their quotes (%#)', (report, words, label) => {
    expect(report.labelsOf(words)).toEqual([label]);
  });

  it.each([
    ['重工後首件 32.5 g 全過', '確認結果'],
    ['規範最多重工一次', '相關記錄'],
    ['A01 批先報廢 等一下', '相關記錄'],
    ['B02 批可以放行 才怪', '相關記錄'],
    ['依規定報廢 30 顆', '產品處置'],
    ['其他三條線的軸承月底前換完', '後續事項'],
  ])('%s is %s', async (line, label) => {
    const report = await after(...REPAIRED, `丙: 📌 ${line}`);

    expect(report.labelsOf(line)).toEqual([label]);
  });

  it('credit whoever traced the cause, and whoever ordered the stop and the restart', () => {
    expect(bonding.roleOf('陳佳蓉')).toBe('原因分析、異常排查');
    expect(bonding.roleOf('王課長')).toBe('應變處理、後續改善');
    expect(moulding.roleOf('Dana Wells')).toBe('應變處理、後續改善');
  });

  it('credit the order to stop a machine that had been stopping by itself', async () => {
    const report = await after('甲: 半小時停了 6 次', '乙: 軸承很燙', '丙: 先停機', '甲: 已停機掛牌');

    expect(report.roleOf('丙')).toBe('應變處理');
  });

  it('keep the reading that points to the cause among stronger ones', async () => {
    const readings = ['拉力', '推力', '厚度', '寬度', '高度'].map(
      (what, index) => `丙: 📌 ${what}只有 ${index + 11} g，規格 30 g`,
    );

    const report = await after(...readings, '乙: 主動輪實測 88°C，規格 60°C', ...REPAIRED);

    expect(report.labelsOf('88°C')).toEqual(['量測結果']);
  });
});

describe('a quote', () => {
  it('of a pin is whole', async () => {
    const pin = '軸承已更換。好的。外殼還是熱的嗎？謝謝';

    expect((await after(`乙: 📌 收到，${pin}`)).timeline.at(-1)).toBe(`乙：「${pin}」`);
  });

  it('of the notes is marked where they go on', async () => {
    const { summary } = await after('甲: => resolved 已更換軸承。A01 批另案處理。');

    expect(summary).toContain('結案說明：「已更換軸承…」');
  });
});
