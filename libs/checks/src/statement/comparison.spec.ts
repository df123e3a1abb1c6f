import fc from 'fast-check';
import { type Line, snapshotOf } from '#test/support/snapshots.js';
import { Room } from '../room/room.js';
import { readClaim, spellingsOf } from './claim.js';
import { Comparison } from './comparison.js';
import { Fit } from './fit.js';

const OTHERS: Line[] = [
  ['陳志明', '早'],
  ['王課長', '早'],
  ['Tom Becker', 'morning'],
];

/** What a statement has that one message lacks. 林雅惠 sent it at 14:00 on Monday 1 December 2025. */
function missing(statement: string, message: string, extra: Line[2] = {}) {
  const room = Room.of(snapshotOf([['林雅惠', message, extra], ...OTHERS], { room: { title: '異常' } }));
  const claim = readClaim(statement, room);
  return spellingsOf(new Comparison(new Fit(room, claim), [room.source(1)!], new Set()).missing(), claim);
}

describe('numbers', () => {
  it.each([
    ['245°C', '爐溫245度'],
    ['245 ℃', '２４５ C'],
    ['9,600 pcs', '九千六百顆'],
    ['9600 顆', '九千六'],
    ['30,000 ea', '3 萬個'],
    ['3500 件', '3.5k件'],
    ['30 min', '半小時'],
    ['90 分鐘', '一個半小時'],
    ['80 minutes', '1小時20分'],
    ['0.5 mm', '500um'],
    ['-18°C', '零下18度'],
    ['下降 5%', '良率 -5%'],
    ['30%', '三成'],
    ['3%', '百分之三'],
    ['1/3', '三分之一'],
    ['3/20', '抽20顆有3顆'],
    ['20 g 至 25 g', '20-25g'],
    ['20.03', '20.030'],
    ['twenty-five pallets', '25 棧板'],
    ['設定 200°C', '實測199度 設定200'],
    ['200 片', '抽了3，200片都好'],
    ['Cpk 1.33', 'cpk1.33'],
    ['151°C', 'heater is only at 151'],
    ['the plate at 151 degrees at the back', 'heater plate is 184 at the front and only 151 at the back'],
    ['33 degrees colder', 'heater plate is 184 at the front and 151 at the back'],
    ['6 箱與 4 箱，合計 10 箱', '客戶 6 箱 廠內 4 箱'],
    ['a setting of 1 °C a minute', '設定一分鐘1度'],
    ['corrected from 37 to 73', 'correction, 73 bad of 200 not 37'],
    ['a ball shear of 26.3 gf', '推球 30 點平均 26.3 gf'],
    ['影響 A2312-07 與 A2312-08 兩批', 'A2312-07 A2312-08 影響 6 次 共 40'],
    ['seven more days', '多放 7 天'],
    ['粗糙度 Ra 0.4', '粗度Ra0.4'],
    ['1.2 μF', 'reads 1.2uF'],
    ['濁度 12 NTU', '濁度12NTU'],
    ['HRC 58', '58HRC'],
    ['version 2.1', 'v2.1'],
    ['24 V', 'DC24V'],
    ['0.8 mm', 't0.8mm'],
    ['12 N·m', '扭力12Nm'],
    ['0.05 mm', '差5條'],
    ['1.5 公尺', '一米五'],
    ['85%', '八成五'],
    ['20 箱', '廿箱'],
    ['15 分鐘', '一刻鐘'],
    ['4,100 yards', '4100碼'],
    ['兩批', 'A2312-07 A2312-08 都 hold'],
    ['13:10 至 13:55 停機 45 分鐘', '13:10 停 13:55 開'],
  ])('finds %s in %s', (statement, message) => {
    expect(missing(statement, message)).toEqual([]);
  });

  it.each([
    ['245°C', '245 g'],
    ['245°F', '245度'],
    ['245', '1245'],
    ['245', '24.5'],
    ['24', '24.5'],
    ['18°C', '-18°C'],
    ['12 片', '12 顆'],
    ['12 箱', '12 pcs'],
    ['5 mm', '5 µm'],
    ['30 分鐘', '30 秒'],
    ['九千六百顆', '9,060 顆'],
    ['200 g', '實測199度 設定200'],
    ['三批', 'A2312-07 A2312-08 都 hold'],
    ['0.8', '粗度Ra0.4'],
    ['1.2 nF', '1.2uF'],
    ['21', '12NTU'],
    ['80%', '八成五'],
    ['270 W', '電流 270'],
    ['2312', 'A2312-07'],
    ['33 degrees', 'heater plate is 184 at the front and 151 at the back'],
    ['1 次', '一直跳 14 次'],
  ])('misses %s in %s', (statement, message) => {
    expect(missing(statement, message)).toEqual([statement]);
  });

  it('misses a figure that the message gives for something else', () => {
    expect(missing('實測 200 度', '實測199度 設定200度')).toEqual(['200 度']);
  });

  it.each([
    '一直跳，有一些不良，十分嚴重，萬一再發生千萬要通報',
    '第一時間進一步確認零件，統一二次檢查四周',
    '1. 停機\n2. 檢查（3）更換\n四、復機\nStep 5: verify',
    '提交 8D 報告並落實 5S（#12、#13），另見 #14',
    'No one was hurt, and one of them took a second look (#12, #13)',
    '高溫造成金線變色，馬達方向與程式設定不符，施工後任何工程師均可處理',
    '以 Excel 記錄，改用 Teflon 墊片，羅茨泵、沈澱池與三次元均正常',
    'Spectrometry showed that it conformed.',
    'Production resumed. Testing confirmed the fix, and Quality Assurance released it.',
  ])('takes nothing for a value in %s', (statement) => {
    expect(missing(statement, '好')).toEqual([]);
  });

  it('tells any two amounts apart, however each is grouped', () => {
    const amount = fc.integer({ min: 1, max: 9_999_999 }).chain((n) => fc.constantFrom(n, n / 10, n / 100));
    fc.assert(
      fc.property(amount, amount, fc.constantFrom('g', '°C', '%', 'kPa'), (a, b, unit) => {
        const written = `${a.toLocaleString('en-US')} ${unit}`;
        expect(missing(written, `量到${a}${unit}`)).toEqual([]);
        expect(missing(written, `量到${b}${unit}`)).toEqual(a === b ? [] : [written]);
      }),
    );
  });
});

describe('codes', () => {
  it.each([
    ['WB-07', 'wb07 停了'],
    ['WB-07', 'WB 7 停了'],
    ['WB 07', 'WB-07 停了'],
    ['Line 3', '3號機停了'],
    ['3 號線', '三線停了'],
    ['3 號機', 'WB-03 停了'],
    ['3 樓', '3F 漏水'],
    ['B 棟', 'building B'],
    ['A2312-07', 'LOT#ａ２３１２－０７'],
    ['240611-02', 'lot240611-02'],
    ['07 批', 'A2312-07'],
    ['25188A', 'holding 25188A'],
    ['4720F', 'BR-4720F 缺料'],
  ])('finds %s in %s', (statement, message) => {
    expect(missing(statement, message)).toEqual([]);
  });

  it.each([
    ['A2312-07', 'A2312-01'],
    ['A2312-07', 'A2312-071'],
    ['A2312-071', 'A2312-07'],
    ['A2312-07', 'BA2312-07'],
    ['WB-07', 'DB-07'],
    ['WB-07', '7號機'],
    ['Line 3', 'line 4, 3 pallets'],
    ['Line B', 'line A'],
    ['240611-02', '240611-03'],
  ])('misses %s in %s', (statement, message) => {
    expect(missing(statement, message)).toEqual([statement]);
  });

  it('finds any code in any width or case, and none with a digit changed or added', () => {
    const wide = (text: string) =>
      text.replace(/[!-~]/g, (one) => String.fromCharCode(one.charCodeAt(0) + 0xfee0));
    fc.assert(
      fc.property(
        fc.stringMatching(/^[A-H]{1,2}[1-9]\d{2,5}-\d{2}$/),
        fc.integer({ min: 1, max: 9 }),
        (code, step) => {
          const changed = code.slice(0, -1) + String((Number(code.at(-1)) + step) % 10);
          expect(missing(code, `先hold ${wide(code.toLowerCase())}了`)).toEqual([]);
          expect(missing(code, `先hold ${changed} 和 ${code}${step}`)).toEqual([code]);
        },
      ),
    );
  });
});

describe('dates and times', () => {
  it.each([
    ['14:30', '下午2點半'],
    ['下午兩點三十分', '2:30 pm'],
    ['2:30 p.m.', '1430 開機'],
    ['14:00', '好'],
    ['約 14:30', '14:32 停的'],
    ['13:50', '10分鐘前停的'],
    ['07:40', '從七點四十開始'],
    ['2 in the afternoon', '下午兩點'],
    ['ten past three', '3:10'],
    ['at 1530 hours', '15:30'],
    ['15:30', '下午3.30'],
    ['15:50', '差十分四點'],
    ['12 月 4 日', '大後天到'],
    ['12 月 4 日', '三天後到'],
    ['7 pm', 'truck moved to 7'],
    ['from 2 to 4 am', '半夜兩點到四點'],
    ['2025-12-01 14:00', '好'],
    ['民國 114 年 12 月 1 日', '好'],
    ['114/12/05', '12月5號到'],
    ['December 5', '週五到'],
    ['Friday', '12/5 到'],
    ['11/30 23:10', '昨晚11點10分開始'],
  ])('finds %s in %s', (statement, message) => {
    expect(missing(statement, message)).toEqual([]);
  });

  it.each([
    ['14:30', '14:32 停的', '14:30'],
    ['02:30', '下午2點半', '02:30'],
    ['02:30', '2:30 開機', '02:30'],
    ['4 pm', '半夜兩點到四點', '4 pm'],
    ['2 in the morning', '下午兩點', '2 in the morning'],
    ['12 月 3 日', '大後天到', '12 月 3 日'],
    ['12 月 1 日前完成', '12/5以前完成', '12 月 1 日'],
    ['06:00', '好', '06:00'],
    ['民國 113 年 12 月 1 日', '好', '民國 113 年 12 月 1 日'],
    ['Thursday', '12/5 到', 'Thursday'],
    ['12/5 14:00', '12/5 到', '14:00'],
  ])('misses %s in %s', (statement, message, value) => {
    expect(missing(statement, message)).toEqual([value]);
  });

  it('puts a time just before midnight on the day before its message', () => {
    const sent = { created_at: '2025-12-31T16:10:00Z' };

    expect(missing('2025-12-31 23:50', '23:50 跳的', sent)).toEqual([]);
    expect(missing('2026-01-01 23:50', '23:50 跳的', sent)).toEqual(['23:50']);
  });

  it('finds any time of day in each spelling, and no other minute', () => {
    const two = (part: number) => String(part).padStart(2, '0');
    const clock = (minutes: number) => `${two(Math.floor(minutes / 60) % 24)}:${two(minutes % 60)}`;
    fc.assert(
      fc.property(fc.nat(1439), fc.integer({ min: 1, max: 1439 }), (minutes, shift) => {
        const [hour, minute, wrong] = [Math.floor(minutes / 60), minutes % 60, clock(minutes + shift)];
        fc.pre(wrong !== '14:00');
        const period = hour < 6 ? '凌晨' : hour < 12 ? '上午' : hour < 18 ? '下午' : '晚上';
        for (const spelling of [
          `${period}${hour % 12 || 12}點${minute}分`,
          `${hour % 12 || 12}:${two(minute)}${hour < 12 ? 'am' : ' PM'}`,
        ]) {
          expect(missing(clock(minutes), `${spelling} 停機`)).toEqual([]);
          expect(missing(wrong, `${spelling} 停機`)).toEqual([wrong]);
        }
      }),
    );
  });
});

describe('people', () => {
  it.each([
    ['林雅惠更換瓷嘴', '換好了'],
    ['雅惠更換瓷嘴', '換好了'],
    ['林小姐更換瓷嘴', '換好了'],
    ['Ya-Hui Lin replaced it', '換好了'],
    ['由陳志明更換', '阿明去換'],
    ['由陳工更換', '@陈志明 你去换'],
    ['Becker replaced it', 'tom is on it'],
    ['廠商周俊賢到場', '廠商周俊賢到了'],
    ['王課長同意放行', '王課長說可以放'],
  ])('finds the person of %s in %s', (statement, message) => {
    expect(missing(statement, message)).toEqual([]);
  });

  it.each([
    ['陳志明更換瓷嘴', '換好了', '陳志明'],
    ['林雅慧更換瓷嘴', '換好了', '林雅慧'],
    ['由黃雅惠更換', '換好了', '黃雅惠'],
    ['經李經理同意', '換好了', '李經理'],
    ['王經理同意放行', '王課長說可以放', '王經理'],
    ['陳志明指示停機', '志明 先停機', '陳志明'],
    ['Tom Walker replaced it', 'tom is on it', 'Tom Walker'],
    ['鎖定後，Thorsten 發現掉鑽', '換好了', 'Thorsten'],
    ['接著曾國樑依序排除配方', '換好了', '曾國樑'],
    ['化驗室簡碩亨測得色差', '測好了', '簡碩亨'],
    ['Sam replaced it', 'same sample', 'Sam'],
    ['It was replaced by Ingrid Solberg', 'done', 'Ingrid Solberg'],
  ])('misses the person of %s in %s', (statement, message, name) => {
    expect(missing(statement, message)).toEqual([name]);
  });
});
