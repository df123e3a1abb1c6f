import { templateNamed } from '#libs/outline';
import { HEATER_ROOM } from '#test/support/incidents/heater.js';
import { ExtractiveWriter } from './extractive-writer.js';
import { groundPassages } from './ground-passages.js';

const { content } = await new ExtractiveWriter().write(HEATER_ROOM, { language: 'zh-TW' });

function ground(key: string, text: string, sources: number[]) {
  const draft = { ...content, passages: { [key]: { content: text, sources } } };
  return groundPassages(HEATER_ROOM, draft, templateNamed('8d')).content.passages![key];
}

describe("a model's passage", () => {
  it.each([
    ['occurrence_cause', '熱板後側加熱棒引線斷裂，導致後側溫度偏低。', [7]],
    ['occurrence_cause', '加熱棒引線斷線造成溫度不足。瓷嘴磨耗已排除。', [2, 4, 7]],
    ['occurrence_cause', 'The lead of the rear heater had broken.', [7]],
    ['investigation', '起初懷疑瓷嘴磨耗，檢查舊瓷嘴後排除。', [2, 4]],
    ['escape_cause', '僅前側裝有熱電偶，無法偵測後側溫度。', [5, 6]],
    ['systemic_cause', '保養表未納入加熱棒引線。', [8]],
    ['containment', '1. 兩批已於 MES 扣留。\n2. 實物移至隔離區。', [3]],
    ['corrective', '已更換兩支加熱棒並重新走線。', [9]],
    ['verification', '首件推球平均 26.3 gf，判定合格。', [10]],
    ['preventive', '預定修訂點檢表，每班實測熱板溫度。', [12]],
    ['preventive', 'The checklist will be revised.', [12]],
  ])('stays as %s: %s', (key, text, sources) => {
    expect(ground(key, text, sources)).toEqual({ content: text, sources });
  });

  it.each([
    ['it cites nothing', 'systemic_cause', '人員教育訓練不足。', []],
    ['its message does not exist', 'systemic_cause', '人員教育訓練不足。', [99]],
    ['its message says something else', 'systemic_cause', '人員教育訓練不足，缺乏變更管理制度。', [7]],
    ['the cause was a guess', 'occurrence_cause', '瓷嘴磨耗造成銲點不黏。', [2]],
    ['the guess is cited beside the symptom', 'occurrence_cause', '原因為瓷嘴磨耗。', [1, 2]],
    ['the guess is cited beside its refutation', 'occurrence_cause', '原因為瓷嘴磨耗。', [2, 4]],
    ['the guess is translated', 'occurrence_cause', 'The capillary was worn.', [2]],
    ['it only suspects', 'occurrence_cause', '可能是加熱棒引線斷線。', [7]],
    ['a plan is told as done', 'preventive', '已修訂點檢表，每班增加熱板溫度實測。', [12]],
    ['a plan is translated as done', 'preventive', 'The checklist was revised.', [12]],
    ['the test is still to be run', 'verification', '抽 200 顆做可靠度測試。', [13]],
  ])('is emptied when %s', (_why, key, text, sources) => {
    expect(ground(key, text, sources)).toEqual({ content: '', sources: [] });
  });

  it('loses only the sentence that nobody said', () => {
    expect(ground('containment', '兩批已在 MES 扣留。並通知客戶暫停使用。\n實物移到隔離區。', [3])).toEqual({
      content: '兩批已在 MES 扣留。\n實物移到隔離區。',
      sources: [3],
    });
  });
});
