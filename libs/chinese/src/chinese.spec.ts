import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { toSimplified, toTraditional } from './index.js';

/** Traditional words that OpenCC on its own would change, or that look as if it might. */
const TRAPS =
  `干擾 后里 台 機台 平台 里 公里 面板 范 范先生 余 余小姐 系統 准許 核准 只 只有 表 儀表 若干 皇后 游標
  划算 占用 托盤 污染 岩棉 公厘 涂課長 于經理 杰 郁 征服 斗 了解 注意 周期 制度 布置 松動 尖峰 群組 床 秘密`.split(
    /\s+/,
  );

/** Every run of Chinese in the files of a folder. */
function chineseIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.ts'))
    .flatMap(
      (name) => readFileSync(`${folder}/${name}`, 'utf8').match(/[\p{Script=Han}，。、；！？]+/gu) ?? [],
    );
}

/** The sample incident, and everything that the server says to its users. */
const TRADITIONAL = [...chineseIn('libs/sample/src'), ...chineseIn('libs/contracts/src')];
const traditionalText = fc
  .array(fc.oneof(fc.constantFrom(...TRADITIONAL), fc.constantFrom(...TRAPS)), { minLength: 1 })
  .map((pieces) => pieces.join(''));

describe('toTraditional', () => {
  it.each([
    ['产线设备发现温度异常，经检测后确认问题。', '產線設備發現溫度異常，經檢測後確認問題。'],
    ['机台受到干扰，系统里面的面板只显示范围', '機台受到干擾，系統裡面的面板只顯示範圍'],
    ['风扇已更换。之后再看。', '風扇已更換。之後再看。'],
    ['后里廠的干擾已排除，准备復機', '后里廠的干擾已排除，準備復機'],
    ['范先生與余小姐確認設备正常', '范先生與余小姐確認設備正常'],
    ['LOT A2312-07 🔧 温度 268°C', 'LOT A2312-07 🔧 溫度 268°C'],
  ])('turns %s into %s', (text, converted) => {
    expect(toTraditional(text)).toBe(converted);
  });

  it('changes nothing in real Traditional text', () => {
    expect(TRADITIONAL.join('').length).toBeGreaterThan(2000);
    expect([...TRADITIONAL, ...TRAPS].filter((text) => toTraditional(text) !== text)).toEqual([]);
    fc.assert(fc.property(traditionalText, (text) => void expect(toTraditional(text)).toBe(text)));
  });

  it('leaves Traditional sentences alone beside a Simplified one', () => {
    fc.assert(
      fc.property(traditionalText, (text) => {
        expect(toTraditional(`這是${text}。设备发生异常后停机。`)).toBe(`這是${text}。設備發生異常後停機。`);
      }),
    );
  });

  it('brings back nearly every character of that text from its Simplified form', () => {
    const original = [...TRADITIONAL.join('\n')];
    const restored = [...toTraditional(toSimplified(original.join('')))];

    expect(restored.filter((character, index) => character !== original[index]).length).toBeLessThan(
      original.length / 100,
    );
  });
});

describe('toSimplified', () => {
  it.each([
    ['什麼', '什么'],
    ['機臺裡面', '机台里面'],
    ['機台', '机台'],
  ])('makes %s and %s the same', (traditional, simplified) => {
    expect([toSimplified(traditional), toSimplified(simplified)]).toEqual([simplified, simplified]);
  });
});
