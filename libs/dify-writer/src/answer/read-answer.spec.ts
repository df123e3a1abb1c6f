import fc from 'fast-check';
import { type ReportContent, reportContentSchema } from '#libs/contracts';
import { templateNamed } from '#libs/outline';
import { MENDABLE_ANSWERS, UNUSABLE_ANSWERS } from '#test/support/dify/index.js';
import { snapshotOf } from '#test/support/snapshots.js';
import { instructionsFor } from '../prompt/instructions.js';
import { readAnswer } from './read-answer.js';

const snapshot = snapshotOf(
  [
    ['陳工程師', 'LOT B2312-07 溫度異常'],
    ['林技師', 'ｂ２３１２－０８ 也先隔離'],
    ['林技師', '已更換風扇'],
  ],
  { room: { lots: ['B2312-07'] } },
);

const report: ReportContent = {
  summary: { content: '機台顯示"E-21", 溫度 {偏高]，見 ```log``` 與 http://mes/a。', sources: [1] },
  timeline: { events: [{ time: '14:02', description: '林技師說"換好了"', sources: [2, 3] }] },
  participants: { members: [{ name: "O'Brien", role: '維修負責人' }] },
  resolution_process: { content: '隔離 B2312-07\n更換“風扇”後，警報"F1": 解除', sources: [3] },
  current_status: { status: 'active', description: '觀察中' },
  final_resolution: { has_resolution: false, content: '', sources: [] },
};

const standard = templateNamed('standard');
const read = (text: string) => readAnswer({ text, cutOff: false }, snapshot, 'zh-TW', standard);
const readWith = (changes: object) => read(JSON.stringify({ ...report, ...changes }));
const summaryOf = (content: string) => ({ summary: { content, sources: [] } });
const unusable = { problem: expect.any(String) };

describe('readAnswer', () => {
  it.each(Object.entries(MENDABLE_ANSWERS))('reads a report %s, word for word', (_name, wording) => {
    expect(read(wording(report))).toEqual({ content: report });
  });

  it.each(Object.entries(UNUSABLE_ANSWERS))('refuses an answer that is %s', (_name, wording) => {
    expect(read(wording(report))).toEqual(unusable);
  });

  it('mends full-width punctuation, a missing comma and Python spelling', () => {
    const text = JSON.stringify(report)
      .replace('"time":"14:02",', '"time"：\'14:02\'，')
      .replace('"O\'Brien",', '"O\'Brien" ')
      .replace('false', 'False');

    expect(read(text)).toEqual({ content: report });
  });

  it('keeps a backslash that starts no escape', () => {
    const text = JSON.stringify({ ...report, ...summaryOf('D:\\data') }).replace('\\\\', '\\');

    expect(read(text)).toMatchObject({ content: summaryOf('D:\\data') });
  });

  it('does not try to mend the output of a model caught in a loop', () => {
    const text = JSON.stringify(report).replace('[1]', `[${'1 '.repeat(30_000)}]`);

    expect(read(text)).toEqual({ problem: 'holds JSON that cannot be mended' });
  });

  it('refuses whole JSON when Dify says that the answer was cut off', () => {
    expect(readAnswer({ text: JSON.stringify(report), cutOff: true }, snapshot, 'zh-TW', standard)).toEqual(
      unusable,
    );
  });

  it("refuses an echo of the prompt's empty form", () => {
    expect(read(instructionsFor(standard, 'zh-TW').full)).toEqual({
      problem: expect.stringContaining('summary.content: is blank'),
    });
  });

  it('accepts a report without sources', () => {
    const text = JSON.stringify(report, (key, value) => (key === 'sources' ? undefined : value));

    expect(read(text)).toMatchObject({
      content: { summary: { sources: [] }, timeline: { events: [{ sources: [] }] } },
    });
  });

  it.each([
    [
      [3, '#1', '2', 3, 99, 1.5, null, [1], true],
      [3, 1, 2, 99],
    ],
    ['#3, ＃１、2', [3, 1, 2]],
    [2, [2]],
    [null, []],
  ])('reads the sources %j as %j, and leaves one that names no message to the check', (sources, seqs) => {
    expect(readWith({ summary: { content: '停機', sources } })).toMatchObject({
      content: { summary: { sources: seqs } },
    });
  });

  it.each(['resolved', '已解決', undefined])("puts the room's status in place of %s", (status) => {
    expect(readWith({ current_status: { status, description: '觀察中' } })).toEqual({ content: report });
  });

  it.each([
    { has_resolution: false },
    { has_resolution: 'false', content: null },
    { has_resolution: true, content: ' ' },
  ])('finds no resolution in %j', (final_resolution) => {
    expect(readWith({ final_resolution })).toEqual({ content: report });
  });

  it('leaves out what PostgreSQL cannot store', () => {
    expect(readWith(summaryOf('停\0機\ud83d🔧'))).toMatchObject({ content: summaryOf('停機\ufffd🔧') });
  });

  it('leaves a LOT number that nobody wrote to the check', () => {
    expect(readWith(summaryOf('隔離B2312-70。'))).toMatchObject({ content: summaryOf('隔離B2312-70。') });
  });
});

describe('Simplified Chinese in an answer', () => {
  const room = snapshotOf(
    [
      ['张伟', '产线设备发现温度异常'],
      ['范偉', '風扇已經更換'],
    ],
    { room: { lots: ['东A-2312'], equipment: '回流焊炉 (3号)' } },
  );
  const summaryIn = (content: string, language: 'zh-TW' | 'en' = 'zh-TW') =>
    readAnswer(
      { text: JSON.stringify({ ...report, ...summaryOf(content) }), cutOff: false },
      room,
      language,
      standard,
    );

  it.each([
    ['is converted', '机台恢复后确认干扰已排除。', '機台恢復後確認干擾已排除。'],
    ['stays in a quotation', '他说“产线设备发现温度异常”，随后停机', '他說“产线设备发现温度异常”，隨後停機'],
    [
      'stays in a name or a code',
      '张伟隔离东A-2312，检查回流焊炉 (3号)',
      '张伟隔離东A-2312，檢查回流焊炉 (3号)',
    ],
    ["gives way to the room's spelling of a name", '范伟确认问题', '范偉確認問題'],
    ['gives way to what was really said', '回报「风扇已经更换」', '回報「風扇已經更換」'],
  ])('%s', (_name, written, read) => {
    expect(summaryIn(written)).toMatchObject({ content: summaryOf(read) });
  });

  it('stays in an English report', () => {
    expect(summaryIn('The 产线 stopped', 'en')).toMatchObject({ content: summaryOf('The 产线 stopped') });
  });
});

describe('for any text', () => {
  const piece = fc.constantFrom(...'"\'“”{}[],:：\\\n `', '//', '/*', '```', '"sources":', '}}', '停機');
  const sentence = fc
    .array(fc.oneof(piece, fc.string()), { maxLength: 12 })
    .map((pieces) => `甲${pieces.join('')}乙`);
  const reports = fc.tuple(sentence, sentence).map(([summary, description]) => ({
    ...report,
    ...summaryOf(summary),
    current_status: { status: 'active' as const, description },
  }));
  const wrapping = fc.constantFrom(
    ['', ''],
    ['```json\n', '\n```'],
    ['<think>{"summary"</think>報告：', ' 以上。'],
  );

  it('valid JSON comes through its wrapping unchanged', () => {
    fc.assert(
      fc.property(reports, wrapping, fc.nat(2), (content, [before, after], indent) => {
        expect(read(before + JSON.stringify(content, null, indent) + after)).toEqual({ content });
      }),
      { numRuns: 300 },
    );
  });

  it('JSON cut off anywhere is never a report', () => {
    fc.assert(
      fc.property(reports, wrapping, fc.nat(), (content, [before], cut) => {
        const json = JSON.stringify(content);

        expect(read(before + json.slice(0, cut % json.length))).toEqual(unusable);
      }),
      { numRuns: 300 },
    );
  });

  it('a damaged answer gives a problem or valid content, and never throws', () => {
    const json = JSON.stringify(report);
    fc.assert(
      fc.property(fc.nat(json.length), fc.nat(20), sentence, (at, length, inserted) => {
        const reading = read(json.slice(0, at) + inserted.slice(1, -1) + json.slice(at + length));

        expect('problem' in reading || reportContentSchema.safeParse(reading.content).success).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});
