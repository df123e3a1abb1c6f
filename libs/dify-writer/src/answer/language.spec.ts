import { snapshotOf } from '#test/support/snapshots.js';
import { areInLanguage } from './language.js';

const room = snapshotOf(
  [
    ['陳工程師', '停機'],
    ['Maria De La Cruz', 'ok'],
    ['歐陽資深設備工程師', '收到'],
  ],
  { room: { location: '后里二廠三樓表面黏著區' } },
);

const languagesOf = (text: string) =>
  (['zh-TW', 'en'] as const).filter((one) => areInLanguage([text], one, room));

describe('the language of a text', () => {
  it.each([
    '三號線回焊爐溫度異常，更換熱電偶後恢復生產。',
    'Reflow oven zone 3 thermocouple 異常，更換後 run golden sample 確認 profile 正常，已 release hold lot。',
    '警報顯示「The temperature of the zone is out of the range and the heater was shut off」，已停機檢查。',
    'Maria De La Cruz 通報後，Maria De La Cruz 隨即停機。',
  ])('is Chinese: %s', (text) => {
    expect(languagesOf(text)).toEqual(['zh-TW']);
  });

  it.each([
    'The reflow oven overheated, and the line stopped for 40 minutes.',
    'Oven overheated; thermocouple replaced; line restarted.',
    '歐陽資深設備工程師 and 陳工程師 replaced the fan at 后里二廠三樓表面黏著區 before noon.',
    'He reported “三號線回焊爐溫度異常，已經先停機，請設備的人過來看一下” and then left the line.',
    'The 回焊爐 (reflow oven) tripped, and the 熱電偶 was replaced by the night shift.',
  ])('is English: %s', (text) => {
    expect(languagesOf(text)).toEqual(['en']);
  });

  it.each([
    'リフロー炉の温度が異常になったため、ラインを停止しました。',
    '리플로우 오븐 온도 이상으로 라인을 정지했습니다.',
  ])('is neither: %s', (text) => {
    expect(languagesOf(text)).toEqual([]);
  });

  it.each(['', 'LOT A2312-07 268°C OK', '「產線已經停機檢查中」'])('cannot be told: %s', (text) => {
    expect(languagesOf(text)).toEqual(['zh-TW', 'en']);
  });
});
