import { passagesOf, templateNamed } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import { checkAndCorrect } from '#libs/writing';
import {
  type DifyStandIn,
  kindOf,
  longRoom,
  replies,
  reportFor,
  startDifyStandIn,
} from '#test/support/dify/index.js';
import { HEATER_RECORDS, HEATER_ROOM } from '#test/support/incidents/heater.js';
import { snapshotOf } from '#test/support/snapshots.js';
import { writeOptions } from '#test/support/write-options.js';
import { readAnswer } from './answer/read-answer.js';
import { DifyWriter } from './dify-writer.js';
import { estimateTokens } from './prompt/token-budget.js';

const EIGHT_D = templateNamed('8d');
const EMPTY = { content: '', sources: [] };

let dify: DifyStandIn;
beforeAll(async () => {
  dify = await startDifyStandIn();
});
beforeEach(() => dify.reset());
afterAll(() => dify.close());

async function write(snapshot: Snapshot, maxPromptTokens = 24_000, language: 'zh-TW' | 'en' = 'zh-TW') {
  const writer = new DifyWriter(dify.config(), { maxMessages: 100, maxPromptTokens });
  const options = writeOptions({ template: '8d', language });
  return checkAndCorrect(writer, snapshot, (await writer.write(snapshot, options)).content, options);
}

describe('the prompt for an 8D', () => {
  it.each(['zh-TW', 'en'] as const)(
    'says what belongs in each passage in %s, and asks for no process',
    async (language) => {
      const { content } = await write(HEATER_ROOM, 24_000, language);

      for (const { asks } of passagesOf(EIGHT_D)) expect(dify.queries[0]).toContain(asks[language]);
      expect(dify.queries[0]).not.toContain('resolution_process');
      expect(content.resolution_process).toEqual(EMPTY);
      expect(content.passages).toMatchObject({ occurrence_cause: { sources: [7] }, verification: EMPTY });
    },
  );

  it.each([24_000, 6000, 1500])('of a long room stays within %d tokens', async (budget) => {
    const { content } = await write(snapshotOf(longRoom(300)), budget);

    expect(Math.max(...dify.queries.map(estimateTokens))).toBeLessThanOrEqual(budget);
    expect(Object.keys(content.passages!)).toHaveLength(passagesOf(EIGHT_D).length);
  });

  it('keeps an early answer that no digest noted', async () => {
    const lines = longRoom(400);
    lines[50]![1] = '這個閥本來就沒有列入保養表';
    dify.always((run) =>
      (kindOf(run.query) === 'report' ? replies.answer() : replies.answer('{"notes":[]}'))(run),
    );
    await write(snapshotOf(lines), 6000);

    expect(dify.queries.find((query) => kindOf(query) === 'report')).toMatch(/^#51 .*沒有列入保養表/m);
  });
});

describe("a model's passages", () => {
  const passages = {
    verification: { content: '首件檢驗合格，推球 30 點平均 62.3 gf', sources: [10] },
    occurrence_cause: { content: '原因是瓷嘴磨耗', sources: [2] },
    systemic_cause: { content: '人員教育訓練不足', sources: [] },
    corrective: { content: '兩支加熱棒都已更換' },
  };
  const answerWithThem = () =>
    dify.always((run) =>
      (kindOf(run.query) === 'report'
        ? replies.answer(JSON.stringify({ ...reportFor(run.query), passages }))
        : replies.answer())(run),
    );

  it('are corrected, given their sources, or left for a person', async () => {
    answerWithThem();
    const { content, checks } = await write(HEATER_ROOM);

    expect(content.passages).toMatchObject({
      verification: { content: '首件檢驗合格，推球 30 點平均 26.3 gf', sources: [10] },
      corrective: { sources: [9] },
      occurrence_cause: EMPTY,
      systemic_cause: EMPTY,
    });
    expect(checks.filter(({ path }) => path.startsWith('passages'))).toMatchObject([
      { path: 'passages.corrective', verdict: 'matched' },
      { path: 'passages.verification', verdict: 'matched' },
    ]);
  });

  it('come from prompts that hold no action and no disposition', async () => {
    answerWithThem();
    const lines = [
      ...HEATER_ROOM.messages.map(({ sender_name, content }) => [sender_name, content] as [string, string]),
      ...longRoom(150),
    ];
    await write(snapshotOf(lines, HEATER_RECORDS));

    expect(new Set(dify.queries.map(kindOf))).toEqual(new Set(['digest', 'report', 'correction']));
    expect(dify.queries.join()).not.toMatch(/暫停領用|耐磨套管|周業務|蔡淑惠|許志強|加驗通過|2,?880|1,?280/);
  });
});

describe('reading a passage', () => {
  const read = (extra: object) =>
    readAnswer(
      { text: JSON.stringify({ ...reportFor(''), ...extra }), cutOff: false },
      HEATER_ROOM,
      'zh-TW',
      EIGHT_D,
    );
  const problem = (content: string, sources: number[] = []) => ({
    content: { passages: { problem: { content, sources } } },
  });

  it.each([
    [{ passages: { problem: { content: '焊点不粘', sources: '#1, #2' } } }, problem('焊點不粘', [1, 2])],
    [{ passages: { problem: '打不黏' } }, problem('打不黏')],
    [
      { passages: { problem: { content: ['打不黏', '跳警報'], sources: 1 } } },
      problem('打不黏\n跳警報', [1]),
    ],
    [
      {
        passages: {
          problem: [
            { content: '打不黏', sources: [1] },
            { content: '跳警報', sources: [1, 2] },
          ],
        },
      },
      problem('打不黏\n跳警報', [1, 2]),
    ],
    [{ problem: { content: '打不黏', sources: [1] } }, problem('打不黏', [1])],
    [{ 'passages.problem': '打不黏' }, problem('打不黏')],
    [{ passages: { problem: '保養表未記載引線檢查' } }, problem('保養表未記載引線檢查')],
  ])('takes %j', (extra, expected) => {
    expect(read(extra)).toMatchObject(expected);
  });

  it.each([
    null,
    7,
    '…',
    '待補',
    '（尚未確認）',
    '記錄中未提及流出原因。',
    'N/A',
    'Not yet confirmed.',
    { sources: [1] },
  ])('takes %j for no answer', (answer) => {
    expect(read({ passages: { problem: answer } })).toMatchObject(problem(''));
  });

  it("drops a key that is not the template's", () => {
    expect(read({ passages: { blame: '夜班' } })).not.toHaveProperty('content.passages.blame');
  });

  it('finds an answer with no passages at all unusable', () => {
    expect(read({})).toEqual({ problem: expect.stringContaining('passages') });
  });
});
