import { roomOf } from '#test/support/incidents/incident.js';
import { storyOf } from './story.js';

const storyAfterOnset = (...lines: string[]) =>
  storyOf(roomOf(['甲: 二號機 pump 壓力異常 pressure alarm', ...lines].join('\n')).messages);

describe('the cause', () => {
  it.each([
    [['乙: 原因是濾網堵塞']],
    [['乙: 根本原因为滤网堵塞']],
    [['乙: root cause 是濾網堵塞']],
    [['乙: 不是馬達，原因是濾網堵塞']],
    [['乙: 本來以為是馬達，結果原因是濾網堵塞']],
    [['乙: 原因是濾網堵塞，應該半小時修好']],
    [['乙: 找到原因了', '乙: 濾網堵住']],
    [['丙: 什麼原因？', '乙: 濾網堵住']],
    [['乙: 原因是馬達老化', '丙: 真因是濾網堵塞']],
    [['乙: 原因是濾網堵塞', '丙: 其他機台的濾網都正常']],
    [['乙: 原因是濾網堵塞', '丙: 不是馬達的問題']],
    [['乙: 原因是濾網堵塞', '甲: 現在還是異常', '乙: 濾網已更換', '甲: 濾網和壓力都正常']],
    [['乙: 原因是濾網堵塞', '乙: 修這麼久的原因是備品缺貨']],
    [['乙: We traced it to a clogged filter.']],
    [['乙: Root cause: clogged filter']],
  ])('is found in %j', (lines) => {
    expect(storyAfterOnset(...lines).cause?.quote).toMatch(/濾網|滤网|filter/);
  });
});

describe('an explanation in everyday words', () => {
  const explanationIn = (lines: string[]) => {
    const { cause, finding } = storyAfterOnset(
      ...lines.map((line) => (/^.: /.test(line) ? line : `乙: ${line}`)),
    );
    return (cause ?? finding)?.quote;
  };

  it.each([
    ['搞半天是插頭根本沒插好', '插回去了'],
    ['都是那顆繼電器在搞鬼', '繼電器換了'],
    ['老鼠把訊號線咬了', '訊號線重接好了'],
    ['是冷卻水塔沒水 所以才一直跳', '水補滿了'],
    ['滤芯两年没换 全是泥', '滤芯换了'],
    ['it was the relay all along', 'relay swapped'],
    ['a rat chewed through the signal cable', 'cable replaced'],
    ['the certificate ran out at noon', 'new cert is on'],
  ])('is found in %s', (explanation, repair) => {
    expect(explanationIn([explanation, repair])).toBe(explanation);
  });

  it('is found after its announcement, though someone speaks in between', () => {
    expect(explanationIn(['查到了', '丙: 快說', '夜班拿到舊版的程式', '換回新版了'])).toBe(
      '夜班拿到舊版的程式',
    );
  });

  it.each([
    [['我猜', '馬達燒掉了', '馬達換了']],
    [['馬達燒掉了', '應該啦', '馬達換了']],
    [['八成是馬達', '軸承太鬆所以一直停']],
    [['原來是馬達燒掉', '丙: 不是馬達']],
    [['原來是馬達燒掉', '丙: 馬達量過了 沒問題']],
    [['原來是馬達燒掉', '馬達換了 一樣停']],
    [['老鼠把訊號線咬了', '丙: 不是訊號線', '訊號線重接好了']],
    [['turns out the motor burnt out', 'swapped the motor, still cutting out']],
    [['turns out the motor is fine']],
    [['抓到了', '好像是皮帶鬆了']],
    [['找到了', '我的手套在抽屜', '馬達換好了']],
    [['難怪今天這麼冷']],
    [['備用馬達在二樓倉庫第三櫃', '馬達換好了']],
    [['我去拆馬達看看', '馬達換好了']],
    [['馬達電流 3.2A 跟昨天一樣', '馬達換好了']],
  ])('is not read into %j', (lines) => {
    expect(explanationIn(lines)).toBeUndefined();
  });
});

describe('the onset', () => {
  it('is the message that the title speaks of, though no cue knows its words', () => {
    const { messages } = roomOf('甲: 瓦楞板會脫膠\n甲: 我去看\n甲: 電梯好慢');

    expect(storyOf(messages, '瓦楞板脫膠').onset?.quote).toBe('瓦楞板會脫膠');
  });
});

describe('neither a cause nor a finding', () => {
  it.each([
    '原因是馬達燒毀嗎？',
    '原因是不是馬達燒毀',
    '原因可能是馬達燒毀',
    '原因是馬達燒毀吧',
    '可能 3 號馬達燒毀造成的',
    '我猜，原因是馬達燒毀',
    '初步判斷原因為馬達燒毀',
    '原因不是馬達燒毀',
    '並非馬達燒毀造成的',
    '原因是馬達燒毀，但還沒拆開看',
    '如果原因是馬達燒毀，就要叫廠商',
    '上次的原因是馬達燒毀',
    '原因：待查',
    '還沒找到原因',
    '原因是什麼還不清楚',
    'Is the root cause a burnt motor',
    'I think the root cause is a burnt motor.',
    'The root cause is not motor wear.',
    "It wasn't caused by the burnt motor.",
    'Root cause is still unknown.',
    'Root cause: TBD',
    'Root cause is a burnt motor. Or is it?',
    'Root cause is a burnt motor. Scratch that.',
    'Root cause is a burnt motor, but nobody has opened it.',
  ])('comes of %s', (line) => {
    expect(storyAfterOnset(`乙: ${line}`)).toMatchObject({ cause: undefined, finding: undefined });
  });

  it.each([
    [['丙: 不是馬達的問題']],
    [['丙: 不是']],
    [['丙: 馬達可以排除']],
    [['丙: 馬達拆開看過，沒問題']],
    [['丙: 馬達沒有燒毀']],
    [['甲: 我去倉庫一趟', '丙: ^2 不對，量過了']],
    [['甲: 我去倉庫一趟', '乙: 抱歉我搞錯了']],
    [['乙: 馬達已更換', '甲: 還是一樣']],
    [['乙: 馬達已更換', '甲: 壓力還是上不來']],
    [['乙: 馬達已更換', '甲: 又跳了']],
    [['乙: 馬達已更換', '甲: 沒用']],
    [['乙: Swapped it.', "甲: That didn't help."]],
    [['乙: Swapped it.', '甲: Still getting the alarm.']],
    [['甲: => resolved', '甲: => active']],
  ])('comes of a claim that is followed by %j', (lines) => {
    expect(storyAfterOnset('乙: 原因是馬達燒毀', ...lines)).toMatchObject({
      cause: undefined,
      finding: undefined,
    });
  });
});

describe('a later explanation', () => {
  it('displaces a claimed cause when it is offered as a correction', () => {
    const story = storyAfterOnset('乙: 原因是馬達燒毀', '丙: 其實是濾網堵住造成的');

    expect(story.cause).toBeUndefined();
    expect(story.finding?.quote).toBe('其實是濾網堵住造成的');
  });

  it('is not made the cause by following a question that suggests another', () => {
    expect(storyAfterOnset('丙: 原因會不會是馬達？', '乙: 外殼也裂了').cause).toBeUndefined();
  });
});

describe('the fix and the recovery', () => {
  it('are those that came after the last setback', () => {
    const story = storyAfterOnset(
      '乙: 馬達已更換',
      '甲: 恢復生產',
      '甲: 又跳了',
      '乙: 濾網清好了',
      '甲: 壓力正常',
    );

    expect([story.fix?.quote, story.recovery?.quote]).toEqual(['濾網清好了', '壓力正常']);
  });

  it.each([
    '還沒更換濾網',
    '濾網換好了嗎？',
    '準備更換濾網',
    '濾網週三換',
    '換濾網',
    '無法恢復生產',
    '已復機，但還是有警報',
    '應該可以恢復生產',
    '等濾網換好才能復機',
    "We haven't replaced the filter.",
    'We will replace the filter.',
    'Production has not resumed.',
  ])('are not read into %s', (line) => {
    expect(storyAfterOnset(`乙: ${line}`)).toMatchObject({ fix: undefined, recovery: undefined });
  });
});
