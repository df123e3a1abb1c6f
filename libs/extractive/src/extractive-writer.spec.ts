import type { Snapshot, SnapshotFile } from '#libs/snapshot';
import { ExtractiveWriter } from '#libs/writing';
import { roomOf } from '#test/support/incidents/incident.js';
import { snapshotOf } from '#test/support/snapshots.js';
import { WORDINGS } from './wording.js';

const write = async (snapshot: Snapshot) =>
  (await new ExtractiveWriter().write(snapshot, { language: 'zh-TW' })).content;
const reportOn = (script: string) => write(roomOf(script));

const ONSET = '甲: 三號線輸送帶異音，已停機';
const REPAIRED = `${ONSET}
  乙: 原因是主動輪軸承磨損
  乙: 軸承已更換
  甲: 三號線恢復生產`;

describe('the summary', () => {
  it('tells what failed, why, what was done and how it ended', async () => {
    const { summary } = await reportOn(`${REPAIRED}\n甲: => resolved`);

    expect(summary).toEqual({
      content:
        '三號線停機。通報：「三號線輸送帶異音，已停機」。原因：「原因是主動輪軸承磨損」。處置：「軸承已更換」。結果：「三號線恢復生產」。事件已結案。',
      sources: [1, 2, 3, 4, 5],
    });
  });

  it('says that it found no cause rather than offering a guess', async () => {
    const { summary } = await reportOn(`${ONSET}\n乙: 可能是軸承磨損造成的`);

    expect(summary.content).toContain('未摘錄到已確認的原因');
    expect(summary.content).not.toContain('軸承');
  });

  it('calls damage a finding when nobody called it the cause', async () => {
    const { summary } = await reportOn(`${ONSET}\n乙: 拆開發現軸承裂了`);

    expect(summary.content).toContain('調查發現：「拆開發現軸承裂了」');
    expect(summary.content).not.toContain('原因');
  });

  it('prefers the cause in the resolution notes to the one in the chat', async () => {
    const { summary } = await reportOn(`${REPAIRED}\n甲: => resolved 根本原因：潤滑油路堵塞。已疏通油路。`);

    expect(summary.content).toContain('原因：「潤滑油路堵塞」。結案說明：「已疏通油路」');
  });

  it('gives the return of the trouble, not the repair that failed', async () => {
    const { summary } = await reportOn(`${REPAIRED}\n甲: 異音又出現了`);

    expect(summary.content).toContain('最新：「異音又出現了」');
    expect(summary.content).not.toMatch(/軸承|恢復生產/);
  });
});

describe('the timeline', () => {
  it('puts a short answer after its question', async () => {
    const { timeline } = await reportOn(`${ONSET}\n丙: 有不良品流到客戶端嗎？\n甲: 沒有`);

    expect(timeline.events.at(-1)).toEqual({
      time: '14:02',
      description: '丙：「有不良品流到客戶端嗎？」 甲：「沒有」',
      sources: [2, 3],
    });
  });

  it('leaves out the question when the answer stands alone', async () => {
    const { timeline } = await reportOn(
      `${ONSET}\n丙: 後面的貨排得開嗎？\n甲: 可以，待做的兩批已經改排四號線和五號線`,
    );

    expect(timeline.events.at(-1)).toMatchObject({
      description: '甲：「待做的兩批已經改排四號線和五號線」',
      sources: [3],
    });
  });

  it('quotes the fragments of one thought together', async () => {
    const { timeline } = await reportOn('甲: 那個\n甲: 三號線做出來的\n甲: 表面都有刮痕\n甲: 已停機');

    expect(timeline.events).toMatchObject([
      { description: '甲：「三號線做出來的 ／ 表面都有刮痕」', sources: [2, 3] },
      { description: '甲：「已停機」', sources: [4] },
    ]);
  });

  it('quotes a refuted claim only with what refuted it', async () => {
    const { timeline } = await reportOn(`${ONSET}\n乙: 📌 原因是皮帶鬆脫\n丙: 不是皮帶的問題`);

    expect(timeline.events.slice(1).map(({ description }) => description)).toEqual([
      '乙：「原因是皮帶鬆脫」（當時的說法，後續見 #3）',
      '丙：「不是皮帶的問題」',
    ]);
  });

  it.each([
    ['one local day, though two in UTC', '2025-11-30T23:00:00Z', '2025-12-01T01:00:00Z', ['07:00', '09:00']],
    [
      'two local days',
      '2025-12-01T15:50:00Z',
      '2025-12-01T16:10:00Z',
      ['2025-12-01 23:50', '2025-12-02 00:10'],
    ],
  ])('dates its times only when it must: %s', async (_, first, second, times) => {
    const { timeline } = await write(
      snapshotOf([
        ['甲', '三號線輸送帶異音', { created_at: first }],
        ['乙', '軸承已更換', { created_at: second }],
      ]),
    );

    expect(timeline.events.map(({ time }) => time)).toEqual(times);
  });

  it('records changes to the incident but not to its membership', async () => {
    const { timeline } = await write(
      snapshotOf([
        ['甲', '三號線輸送帶異音'],
        ['乙', '', { message_type: 'system', event: { kind: 'member_joined' } }],
        ['甲', '', { message_type: 'system', event: { kind: 'lots_added', lots: ['A2312-07'] } }],
      ]),
    );

    expect(timeline.events.slice(1)).toEqual([
      { time: '14:02', description: '甲 新增 LOT：A2312-07', sources: [3] },
    ]);
  });
});

describe('a pin', () => {
  it('on a picture with no caption names the file', async () => {
    const snapshot = roomOf(`${ONSET}\n乙: 📌📷`);
    const files = [{ seq: 2, filename: 'belt.jpg' } as SnapshotFile];

    const { timeline } = await write({ ...snapshot, files });

    expect(timeline.events.at(-1)).toEqual({
      time: '14:01',
      description: '乙 上傳附件：belt.jpg',
      sources: [2],
    });
  });

  it('on pasted data shows its beginning', async () => {
    const { timeline } = await reportOn(`${ONSET}\n乙: 📌 ${'0123456789'.repeat(500)}`);

    expect(timeline.events.at(-1)?.description).toMatch(/^乙：「\d{299}…」$/);
  });

  it('is kept however many there are, and leaves room for the story', async () => {
    const pins = Array.from({ length: 150 }, (_, index) => `丙: 📌 第 ${index} 箱在走道`).join('\n');

    const { timeline } = await reportOn(`${REPAIRED}\n${pins}`);

    expect(timeline.events).toHaveLength(154);
  });
});

describe('the process', () => {
  it('labels each step and ends it with its citation', async () => {
    const { resolution_process } = await reportOn(REPAIRED);

    expect(resolution_process.content.split('\n')).toEqual([
      '【事件通報】甲：「三號線輸送帶異音，已停機」（#1）',
      '【異常原因】乙：「原因是主動輪軸承磨損」（#2）',
      '【處置措施】乙：「軸承已更換」（#3）',
      '【確認結果】甲：「三號線恢復生產」（#4）',
    ]);
  });

  it('has labels of one width', () => {
    expect(Object.values(WORDINGS['zh-TW'].phases).filter((label) => label.length !== 4)).toEqual([]);
  });

  it('calls damage that bears on the cause a finding, not a symptom', async () => {
    const { resolution_process } = await reportOn(
      `${ONSET}\n乙: 📷 主動輪軸承的滾珠碎裂\n乙: 原因是主動輪軸承缺油`,
    );

    expect(resolution_process.content).toContain('【調查發現】乙（附件說明）：「主動輪軸承的滾珠碎裂」');
  });

  it('does not report a plan as a repair', async () => {
    const { resolution_process } = await reportOn(`${ONSET}\n乙: 明天會更換軸承，預計中午恢復生產`);

    expect(resolution_process.content).not.toMatch(/【處置措施】|【確認結果】/);
  });

  it('says so when the room holds only small talk', async () => {
    const { resolution_process, timeline } = await reportOn('甲: 大家早\n乙: 收到');

    expect(resolution_process).toEqual({ content: '未能從對話摘錄出處理步驟。', sources: [] });
    expect(timeline.events).toEqual([]);
  });
});

describe('the outcome', () => {
  const NONE = { has_resolution: false, content: '', sources: [] };

  it('has no resolution while the room is active, however well the chat ends', async () => {
    const { final_resolution, current_status } = await reportOn(REPAIRED);

    expect(final_resolution).toEqual(NONE);
    expect(current_status.description).toContain('尚未結案');
  });

  it('has no resolution once the room is reopened', async () => {
    const report = await reportOn(`${REPAIRED}\n甲: => resolved 更換軸承\n甲: => active`);

    expect(report.final_resolution).toEqual(NONE);
    expect(report.current_status.description).toBe('事件曾經結案，於 14:05 重新開啟，目前仍在處理中。（#6）');
    expect(report.summary.content).not.toContain('軸承');
  });

  it('does not reuse the fix from before a reopening', async () => {
    const { final_resolution } = await reportOn(
      `${REPAIRED}\n甲: => resolved 更換軸承\n甲: => active\n甲: => resolved`,
    );

    expect(final_resolution).toEqual(NONE);
  });

  it('gives the notes of an archived room, citing its closing', async () => {
    const report = await reportOn(`${REPAIRED}\n甲: => resolved 更換軸承\n甲: => archived`);

    expect(report.final_resolution).toEqual({
      has_resolution: true,
      content: '【結案說明】更換軸承（#5）',
      sources: [5],
    });
    expect(report.current_status).toEqual({
      status: 'archived',
      description: '事件已封存，由 甲 於 14:04 結案。（#5）',
    });
  });

  it('cites no message for notes that were edited after the closing', async () => {
    const { final_resolution } = await write(
      roomOf(`${REPAIRED}\n甲: => resolved 更換軸承`, { resolution_notes: '更換軸承\n並補潤滑油' }),
    );

    expect(final_resolution).toEqual({
      has_resolution: true,
      content: '【結案說明】更換軸承\n並補潤滑油',
      sources: [],
    });
  });

  it('falls back on the fix and the recovery when there are no notes', async () => {
    const { final_resolution } = await reportOn(`${REPAIRED}\n甲: => resolved`);

    expect(final_resolution.sources).toEqual([3, 4]);
  });

  it('has no resolution when the room was closed with the trouble still there', async () => {
    const { final_resolution } = await reportOn(`${REPAIRED}\n甲: 還是有異音\n甲: => resolved`);

    expect(final_resolution).toEqual(NONE);
  });
});

describe('the participants', () => {
  it('gives at most two roles, the most telling', async () => {
    const { participants } = await reportOn(
      `${ONSET}\n乙: 在製品已隔離\n乙: 電流 9 A，標準是 4 A\n乙: 原因是軸承磨損\n乙: 軸承已更換\n乙: 三號線恢復生產`,
    );

    expect(participants.members[1]).toEqual({ name: '乙', role: '原因分析、異常處置' });
  });

  it('describes each by job title and by what the chat shows', async () => {
    const snapshot = roomOf(`${REPAIRED}\n丙: 收到`);
    const [opener, fitter] = snapshot.members;
    const watcher = {
      user_id: 'watcher@example.com',
      display_name: '丁',
      job_title: '廠長',
      role: 'viewer',
    } as const;
    const members = [opener!, { ...fitter!, job_title: '設備工程師' }, watcher];

    const { participants } = await write({ ...snapshot, members });

    expect(participants.members).toEqual([
      { name: '甲', role: '事件發起人、結果確認' },
      { name: '乙', role: '設備工程師、原因分析、異常處置' },
      { name: '丙', role: '參與討論' },
      { name: '丁', role: '廠長、未發言' },
    ]);
  });
});
