import type { Marked } from '#test/support/checked-reports/sample.js';
import { reportOf } from '#test/support/checked-reports/score.js';
import { snapshotOf } from '#test/support/snapshots.js';
import { checkReport } from './check-report.js';

// A fictional incident. Its messages are a minute apart from 14:00.
const ROOM = snapshotOf(
  [
    ['吳佩珊', 'WO-58812'],
    ['吳佩珊', '外殼有刮傷 不良率 12%'],
    ['王建國', '先改做 WO-58830'],
    ['林雅惠', '兩張單 MES 都鎖了 共 8.4 噸'],
    ['張家豪', '廠商又出包了吧'],
    ['林雅惠', '進料有檢驗 廠商沒有出包'],
    ['陳志明', 'WO-58812 有 214 件刮傷，WO-58830 有 188 件'],
    ['陳志明', '首件三次元量過 合格'],
    ['王建國', 'WO-58812 報廢，WO-58830 放行'],
    ['吳佩珊', '58830 復線'],
    ['吳佩珊', '油墨改用 260415C'],
    ['Tom Becker', 'DV-0342 raised'],
    ['陳志明', 'AOI 程式也改了'],
    ['張家豪', '下班前記得關燈'],
    ['張家豪', '冷氣也要'],
    ['林雅惠', '更正 重量是 7.9 噸'],
    ['王建國', 'PL-06 先停用 貨改走 PL-05'],
    ['陳志明', '偵測器 GD-07 最高到 32% 門口的 GD-08 是0'],
    ['吳佩珊', '已經過爐480片'],
    ['吳佩珊', 'sorry 是520片 有40片在維修站'],
    ['Tom Becker', 'no spare here. can I take the capacitor from RF-02? its idle'],
    ['王建國', 'ok take it'],
    ['Tom Becker', 'can we use ST-3?'],
    ['林雅惠', 'no its running SY26-0769 and not validated for this product'],
  ],
  { room: { title: '外殼刮傷', lots: ['WO-58812', 'WO-58830', '260415B'] } },
);

function checkOf(text: string, sources: number[], time = '') {
  const statement: Marked = { section: time ? 'event' : 'summary', text, sources, time };
  const { checks } = checkReport(ROOM, reportOf([statement], ROOM));
  return checks.find(({ path }) => path === (time ? 'timeline.events.0' : 'summary'))!;
}

describe.each([
  ['called by its last digits', '{} 恢復生產', [10], 'WO-58830', 'WO-58812'],
  ['named in the message before', '{} 外殼刮傷，不良率 12%', [1, 2], 'WO-58812', 'WO-58830'],
  ['with its own disposition', '{} 予以放行', [9], 'WO-58830', 'WO-58812'],
  ['that ends like a temperature', '油墨改用 {}', [11], '260415C', '260415B'],
  ['that is named twice', '將 WO-58812 誤認為 {}', [1, 3], 'WO-58830', 'WO-58812'],
  ['with its own quantity', '{} 有 188 件刮傷', [7], 'WO-58830', 'WO-58812'],
  ['that opens a message which another closes', '暫停使用 {}', [17], 'PL-06', 'PL-05'],
  ['beside one that has only a figure', 'Detector {} peaked at 32%', [18], 'GD-07', 'GD-08'],
  ['of another sort', 'Tom Becker raised {}', [12], 'DV-0342', '260415B'],
  ['of letters alone', '林雅惠於 {} 鎖定工單', [4], 'MES', 'ERP'],
  ['of letters alone, said of something else', '林雅惠於 {} 鎖定工單', [4], 'MES', 'AOI'],
  ['that the chat spells out', 'The first piece passed {} inspection', [8], 'CMM', 'NDT'],
])('a code %s', (_name, text, sources, right, wrong) => {
  it('passes', () => {
    expect(checkOf(text.replace('{}', right), sources)).toMatchObject({ verdict: 'matched', sources });
  });

  it('is flagged when it is another, and keeps its citations', () => {
    expect(checkOf(text.replace('{}', wrong), sources)).toMatchObject({ missing: [wrong], sources });
  });
});

it.each([
  ['{a} 報廢處理，{b} 予以放行', [9]],
  ['{a} 與 {b} 分別有 214 件及 188 件刮傷', [7]],
  ['Scratches affected 214 parts of {a} and 188 of {b}', [7]],
])('flags two LOTs that have changed places in %s', (text, sources) => {
  const missing = (a: string, b: string) =>
    checkOf(text.replace('{a}', a).replace('{b}', b), sources).missing;

  expect(missing('WO-58812', 'WO-58830')).toEqual([]);
  expect(missing('WO-58830', 'WO-58812')).toEqual(['WO-58830', 'WO-58812']);
});

it('flags a figure that its sender corrected much later', () => {
  expect(checkOf('鎖定的工單共 7.9 噸', [4, 16]).verdict).toBe('matched');
  expect(checkOf('鎖定的工單共 8.4 噸', [4, 16]).missing).toEqual(['8.4 噸']);
});

it('flags a figure that its sender took back with an apology', () => {
  expect(checkOf('已過爐 520 片', [19, 20]).verdict).toBe('matched');
  expect(checkOf('已過爐 480 片', [19, 20]).missing).toEqual(['480 片']);
});

it('takes a consent from a short answer, and its subject from the question', () => {
  const missing = (name: string) =>
    checkOf(`因沒有備品，經${name}同意自閒置的 RF-02 拆用電容。`, [21, 22]).missing;

  expect(missing('王建國')).toEqual([]);
  expect(missing('張家豪')).toEqual(['張家豪']);
});

it('adds the question that names the machine of a cited answer', () => {
  expect(checkOf('ST-3 was ruled out, being not validated for the product.', [24])).toMatchObject({
    verdict: 'matched',
    sources: [23, 24],
  });
});

it('removes a citation on the same subject that is not of the time of its event', () => {
  expect(checkOf('林雅惠確認進料已檢驗，廠商並未出包', [5], '14:05')).toMatchObject({
    verdict: 'matched',
    sources: [6],
  });
});
