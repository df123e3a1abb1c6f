import type { WritingProgress } from '#libs/contracts';
import {
  CAUSE,
  CAUSE_SEQ,
  DIFY_ERRORS,
  type DifyStandIn,
  kindOf,
  longRoom,
  type PromptKind,
  replies,
  type Reply,
  startDifyStandIn,
} from '#test/support/dify/index.js';
import { eventually } from '#test/support/eventually.js';
import { snapshotOf } from '#test/support/snapshots.js';
import { writeOptions } from '#test/support/write-options.js';
import { DifyWriter } from './dify-writer.js';
import { estimateTokens } from './prompt/token-budget.js';

const TOTAL = 1000;
const room = snapshotOf(longRoom(TOTAL));

let dify: DifyStandIn;
beforeAll(async () => {
  dify = await startDifyStandIn();
});
beforeEach(() => dify.reset());
afterAll(() => dify.close());

function write(options = writeOptions(), snapshot = room, maxPromptTokens = 6000) {
  const config = dify.config({ responseMode: 'streaming' });
  return new DifyWriter(config, { maxMessages: 200, maxPromptTokens }).write(snapshot, options);
}

const asked = (kind: PromptKind) => dify.queries.filter((query) => kindOf(query) === kind);
const seqsIn = (query: string) => [...query.matchAll(/^#(\d+) /gm)].map(([, seq]) => Number(seq));
const when = (applies: (query: string) => boolean, reply: Reply) =>
  dify.always((run) => (applies(run.query) ? reply : replies.answer())(run));

describe('a long room', () => {
  it.each([24_000, 6000, 1500])(
    'is read whole in prompts of %d tokens, and its cause reaches the last',
    async (budget) => {
      const { coverage, trace } = await write(writeOptions(), room, budget);

      const digested = asked('digest')
        .flatMap(seqsIn)
        .sort((a, b) => a - b);
      const [report] = asked('report');
      const all = room.messages.map(({ seq }) => seq);
      expect([...digested, ...seqsIn(report!).slice(-coverage.in_full)]).toEqual(all);
      expect(coverage).toEqual({
        total: TOTAL,
        in_full: TOTAL - digested.length,
        digested: digested.length,
        sampled: 0,
        failed_digests: 0,
      });
      expect(Math.max(...dify.queries.map(estimateTokens))).toBeLessThanOrEqual(budget);
      expect(report).toContain(`[#${CAUSE_SEQ}]（原因）: "${CAUSE}"`);
      expect(trace!.promptTokens).toBe(dify.queries.length * replies.USAGE.prompt_tokens);
    },
  );

  it('has three digests under way at a time, saves each as it arrives, and counts them up', async () => {
    const held: (() => void)[] = [];
    const progress: WritingProgress[] = [];
    const saved: string[] = [];
    dify.always((run) => void held.push(() => replies.answer()(run)));
    const writing = write(
      writeOptions({
        showProgress: async (step) => void progress.push(step),
        digests: { get: async () => undefined, set: async (key) => void saved.push(key) },
      }),
    );

    await eventually('three digests to be asked for', () => held.length >= 3);
    held.pop()!();
    await eventually('a fourth', () => dify.queries.length >= 4);
    expect([held.length, saved.length]).toEqual([3, 1]);

    dify.always(replies.answer());
    for (const release of held) release();
    await writing;
    const done = progress.slice(0, -1).map((step) => step.done);
    expect(done).toEqual(done.toSorted((a, b) => a - b));
    expect(saved).toHaveLength(dify.queries.length - 1);
    expect(progress.slice(-2)).toEqual([
      { step: 'digest', done: saved.length, total: saved.length },
      { step: 'draft', done: 0, total: 1 },
    ]);
  });

  it('stops every run at Dify when it is cancelled, and starts no other', async () => {
    const [cancellation, reason] = [new AbortController(), new Error('cancelled')];
    dify.always(replies.hang());
    const writing = write(writeOptions({ signal: cancellation.signal }));
    await eventually('three digests to be asked for', () => dify.queries.length === 3);
    // A reply that was sent later has arrived, so the three streams have named their tasks.
    await fetch(`${dify.baseUrl}/info`).then((response) => response.text());
    cancellation.abort(reason);

    await expect(writing).rejects.toBe(reason);
    expect([dify.queries.length, dify.stopRequests.length]).toEqual([3, 3]);
  });
});

describe('a second report', () => {
  const options = writeOptions();
  beforeAll(async () => {
    dify.reset();
    await write(options);
  });
  const { messages } = room;

  it('of the same room pays for no digest', async () => {
    await write(options);

    expect(dify.queries.map(kindOf)).toEqual(['report']);
  });

  it.each([
    ['new messages', snapshotOf(longRoom(TOTAL + 10)), 'zh-TW'],
    [
      'an edit on day one',
      { ...room, messages: messages.with(4, { ...messages[4]!, content: '更正' }) },
      'zh-TW',
    ],
    ['a deletion on day one', { ...room, messages: messages.toSpliced(4, 1) }, 'zh-TW'],
    ['a change of title and language', { ...room, room: { ...room.room, title: '爐溫異常' } }, 'en'],
  ] as const)('after %s pays for the chunk that changed', async (_name, snapshot, language) => {
    const { coverage } = await write({ ...options, language }, snapshot);

    expect(asked('digest').length).toBeLessThanOrEqual(1);
    expect(coverage).toMatchObject({ total: snapshot.messages.length, sampled: 0 });
  });

  it('for a model with a small context finds its digests again', async () => {
    const small = writeOptions();
    when((query) => estimateTokens(query) > 8000, replies.error(DIFY_ERRORS.contextOverflow));
    await write(small, room, 24_000);

    expect((await write(small, room, 24_000)).trace!.promptTokens).toBe(replies.USAGE.prompt_tokens);
  });
});

describe('a digest that fails', () => {
  const holdsCause = (query: string) => kindOf(query) === 'digest' && query.includes(CAUSE);

  it.each([
    ['an unusable answer', replies.answer('抱歉')],
    ['a refusal', replies.error(DIFY_ERRORS.nodeBroken)],
    ['a lasting fault', replies.error(DIFY_ERRORS.internal)],
  ])('with %s gives way to a selection, which is counted and not saved', async (_name, reply) => {
    const options = writeOptions();
    when(holdsCause, reply);
    const { coverage } = await write(options);

    const lost = dify.queries.find(holdsCause)!;
    expect(coverage).toMatchObject({ sampled: seqsIn(lost).length, failed_digests: 1 });
    expect(asked('report')[0]).toContain(CAUSE);

    dify.reset();
    expect((await write(options)).coverage).toMatchObject({ sampled: 0, failed_digests: 0 });
    expect(asked('digest')).toEqual([lost]);
  });

  it('in a merge leaves a selection of notes, with the causes first', async () => {
    when((query) => kindOf(query) === 'merge', replies.answer('{"notes":[]}'));
    const { coverage } = await write();

    expect(coverage).toMatchObject({ digested: 0, sampled: TOTAL - coverage.in_full });
    expect(coverage.failed_digests).toBe(asked('merge').length);
    expect(asked('report')[0]).toContain(`（原因）: "${CAUSE}"`);
  });

  it('with a refused key fails the report at once, with the tokens spent so far', async () => {
    dify.next(replies.answer(), replies.error(DIFY_ERRORS.unauthorized));
    dify.always(replies.error(DIFY_ERRORS.unauthorized));

    await expect(write()).rejects.toMatchObject({ code: 'ai_unauthorized', trace: { promptTokens: 1200 } });
    expect(dify.queries.length).toBeLessThanOrEqual(4);
  });

  it.each([
    ['is down', replies.error(DIFY_ERRORS.internal), 'ai_unreachable'],
    ['has no quota left', replies.error(DIFY_ERRORS.planQuotaSpent), 'ai_refused'],
    ['answers nonsense', replies.answer('抱歉'), 'ai_invalid_answer'],
  ])('is not tried for every chunk when the app %s', async (_name, reply, code) => {
    dify.always(reply);

    await expect(write()).rejects.toMatchObject({ code });
    expect(new Set([...asked('digest'), ...asked('merge')]).size).toBeLessThanOrEqual(5);
  });
});
