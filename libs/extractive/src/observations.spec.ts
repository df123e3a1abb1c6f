import { ExtractiveWriter } from '#libs/writing';
import { roomOf } from '#test/support/incidents/incident.js';

const writer = new ExtractiveWriter();

async function doubtedIn(...lines: string[]) {
  const room = roomOf(['甲: 三號線輸送帶異音', ...lines].join('\n'));
  const { timeline } = (await writer.write(room, { language: 'zh-TW' })).content;
  return timeline.events
    .filter(({ description }) => description.includes('當時的說法'))
    .flatMap(({ sources }) => sources);
}

describe('a measurement or a symptom', () => {
  it.each([
    '壓力從 21:00 開始下降，21:30 跌破規格下限',
    '電流 21:00 開始上升',
    '壓力掉到 3 bar 所以先停機',
    '抽 30 片有 11 片破裂',
    '皮帶磨損 3 mm',
  ])('is not put in doubt by a failed repair or a ruled-out cause: %s', async (line) => {
    const later = ['丙: 皮帶換好了，還是一樣', '丙: 不是皮帶的問題，破裂跟壓力無關'];

    expect(await doubtedIn(`乙: 📌 ${line}`, ...later)).not.toContain(2);
  });

  it('is in doubt when its speaker takes it back', async () => {
    expect(await doubtedIn('乙: 📌 皮帶磨損 3 mm', '乙: 我看錯了')).toEqual([2]);
  });
});
