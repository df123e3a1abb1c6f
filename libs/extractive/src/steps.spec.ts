import { checkReport } from '#libs/checks';
import { passagesOf, templateNamed } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import { ExtractiveWriter } from '#libs/writing';
import { HEATER_CHAT, HEATER_ROOM } from '#test/support/incidents/heater.js';
import { roomOf, tells } from '#test/support/incidents/incident.js';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { extractPassages } from './passages.js';

const passagesIn = (snapshot: Snapshot) =>
  extractPassages(snapshot, 'zh-TW', passagesOf(templateNamed('8d')));
const after = (lines: string) => passagesIn(roomOf(`林線長: 三號線輸送帶一直停機\n${lines}`));

describe('the passages of an 8D', () => {
  it('each quote their own step, and neither the guess nor the test that is still to be run', () => {
    const cited = Object.entries(passagesIn(HEATER_ROOM)).map(([key, { sources }]) => [key, sources]);

    expect(Object.fromEntries(cited)).toEqual({
      problem: [1],
      containment: [3],
      investigation: [4],
      occurrence_cause: [7],
      escape_cause: [6],
      systemic_cause: [8],
      corrective: [9],
      verification: [10],
      preventive: [12],
    });
  });

  it.each([
    ['occurrence_cause', '陳工: 可能是軸承磨損造成的'],
    ['occurrence_cause', '陳工: 原因是軸承磨損嗎？'],
    ['occurrence_cause', '陳工: 原因是軸承磨損\n陳工: 我看錯了，不是軸承的問題'],
    ['occurrence_cause', '陳工: 發現皮帶有點裂'],
    ['escape_cause', '陳工: 流出原因還在查'],
    ['escape_cause', '黃品保: AOI 怎麼沒抓到？\n陳工: ^1 可能是光源太暗'],
    ['escape_cause', '黃品保: AOI 怎麼沒抓到？\n陳工: ^1 我去查一下 AOI 的設定'],
    ['systemic_cause', '陳工: 是不是 SOP 沒有寫？'],
    ['systemic_cause', '陳工: 好像沒有列入保養表'],
    ['corrective', '陳工: 原因是軸承磨損\n陳工: 明天會更換軸承'],
    ['corrective', '陳工: 原因是軸承磨損\n陳工: 暫時換了一顆舊軸承頂著'],
    ['verification', '陳工: 馬達電流 3.2 A 正常'],
    ['verification', '陳工: 原因是軸承磨損\n陳工: 軸承已更換\n陳工: 等一下試跑確認是否正常'],
  ])('leave %s empty after %j', (key, lines) => {
    expect(after(lines)[key]).toEqual({ content: '', sources: [] });
  });

  it.each([
    ['escape_cause', 'Ann: the camera only checks the top face, so nobody noticed the crack'],
    ['systemic_cause', 'Ann: that bearing is not on the PM list'],
    ['escape_cause', '陈工: 流出原因是抽检只看外观'],
  ])('fill %s from %j', (key, line) => {
    expect(after(line)[key]?.sources).toEqual([2]);
  });

  it('take the answer to why nothing caught it for the cause of escape', () => {
    expect(
      after('黃品保: AOI 怎麼沒抓到？\n陳工: ^1 背面那支相機上週就拆去送修了').escape_cause?.sources,
    ).toContain(3);
  });

  it('give every LOT that failed under the problem, and the later checks and readings under the investigation', () => {
    const { problem, investigation } = after(
      [
        '黃品保: A218 抽 30 點有 11 點不合格，低於規格下限 18 gf',
        '黃品保: A217 也有 4 點不合格，前段的都在規格內',
        '張製程: 氣體流量 0.5 L/min 在規格內',
        ...Array.from({ length: 12 }, (_, shelf) => `林線長: 第 ${shelf + 1} 架的料在走道旁邊`),
        '陳工: 熱板設定 200°C，實測只有 163°C，規格是 ±5°C',
        '陳工: 原因是加熱棒斷線',
        '陳工: 熱板實測 199°C，回到規格內',
      ].join('\n'),
    );

    expect([problem?.sources, investigation?.sources]).toEqual([
      [1, 2, 3],
      [4, 17],
    ]);
  });

  it('take the cause from the resolution notes before the chat', () => {
    const room = roomOf(`${HEATER_CHAT}\n林線長: => resolved 根本原因是固定夾鬆脫。已更換固定夾。`);

    expect(passagesIn(room).occurrence_cause).toEqual({
      content: '【結案說明】「根本原因是固定夾鬆脫…」（#14）',
      sources: [14],
    });
  });

  it('are not repeated under the final resolution', async () => {
    const room = roomOf(`${HEATER_CHAT}\n林線長: => resolved 已更換加熱棒`);
    const resolutionIn = async (template: string) =>
      (await new ExtractiveWriter().write(room, { language: 'zh-TW', template })).content.final_resolution;

    expect((await resolutionIn('standard')).sources).toContain(12);
    expect((await resolutionIn('8d')).sources).not.toContain(12);
  });

  it('of the labelled incidents give no false lead as a cause, and raise no doubt', async () => {
    const faults: string[] = [];
    for (const [name, { snapshot, cause, falseLeads }] of Object.entries(INCIDENTS)) {
      const { content } = await new ExtractiveWriter().write(snapshot, { language: 'zh-TW', template: '8d' });
      const given = content.passages!.occurrence_cause!.content;
      const isTrue = cause !== null && tells(given, cause);
      if (given && !isTrue && (cause === null || falseLeads.some((lead) => tells(given, lead))))
        faults.push(`${name}: ${given}`);
      for (const { path, verdict } of checkReport(snapshot, content).checks)
        if (verdict !== 'matched') faults.push(`${name}: ${path}`);
    }

    expect(faults).toEqual([]);
  });
});
