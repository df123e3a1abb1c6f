import fc from 'fast-check';
import { ApiError, chatAnswersSchema, chatQuestionSchema, LIMITS } from '#libs/contracts';
import {
  asRead,
  CHAT_LAYOUTS,
  conversations,
  conversationWorkbook,
  ENCODINGS,
  type Layout,
  LINE_ENDS,
  longConversation,
  NAMES,
  read,
  type Said,
  save,
  TABLE_LAYOUTS,
} from '#test/support/chat-exports/index.js';

const LAYOUTS = Object.entries<Layout>({ ...CHAT_LAYOUTS, ...TABLE_LAYOUTS });

function expectSame(result: Awaited<ReturnType<typeof read>>, conversation: Said[]) {
  expect(result.messages.map(({ at, sender, text }) => ({ at, sender, text }))).toEqual(
    conversation.map(asRead),
  );
  expect(result.unreadLines).toEqual([]);
}

describe('a conversation reads back the same', () => {
  it.each(LAYOUTS)('as %s, in any encoding and with any line ends', async (_, { format, write, truth }) => {
    const saving = fc.tuple(fc.constantFrom(...ENCODINGS), fc.constantFrom(...LINE_ENDS));
    await fc.assert(
      fc.asyncProperty(conversations, saving, async (conversation, [encoding, lineEnd]) => {
        const bytes = save(write(conversation), encoding, lineEnd);
        fc.pre(bytes !== null);
        const first = await read(bytes!);
        // Only what is asked is answered, so that a silent wrong guess fails.
        const known = { ...truth, senders: NAMES, not_senders: [], encoding: 'big5' };
        const answers = Object.fromEntries(first.questions.map(({ id }) => [id, known[id]]));
        const result = first.questions.length > 0 ? await read(bytes!, { answers }) : first;

        expectSame(result, conversation);
        expect(result).toMatchObject({ format, questions: [] });
      }),
      { numRuns: 30 },
    );
  });

  it.each(Object.entries<Layout>(CHAT_LAYOUTS))(
    'as %s, whatever is hidden around its lines',
    async (_, { write, truth }) => {
      const conversation = longConversation(40);
      const lines = write(conversation).split('\n');
      const hidden = fc.constantFrom('', '\x1b[1;32m', '\x1b[2K\x1b[0m', '\u200b', '\u200e\ufeff', '\x07');
      await fc.assert(
        fc.asyncProperty(fc.infiniteStream(hidden), async (starts) => {
          const text = lines.map((line) => `${starts.next().value}${line}\x1b[0m`).join('\n');
          expectSame(
            await read(text, { answers: { ...truth, senders: NAMES, not_senders: [] } }),
            conversation,
          );
        }),
        { numRuns: 5 },
      );
    },
  );

  it('as a workbook', async () => {
    await fc.assert(
      fc.asyncProperty(conversations, async (all) => expectSame(await read(conversationWorkbook(all)), all)),
      { numRuns: 40 },
    );
  });

  it.each(['utf-8', 'utf-16le', 'big5'])('with no question, from many chunks of %s', async (encoding) => {
    const conversation = longConversation(3000);
    for (const { write } of [
      CHAT_LAYOUTS['LINE, desktop'],
      CHAT_LAYOUTS['LINE, iPhone'],
      TABLE_LAYOUTS.CSV,
    ]) {
      const result = await read(save(write(conversation), encoding, '\r\n')!);
      expectSame(result, conversation);
      expect(result).toMatchObject({ encoding, questions: [] });
    }
  });
});

describe('any bytes give a sound result or a clear refusal', () => {
  async function expectSound(bytes: Buffer) {
    const result = await read(bytes).catch((error: unknown) => {
      if (error instanceof ApiError) return error;
      throw error;
    });
    if (result instanceof ApiError) {
      expect(result.toBody('en').message).toEqual(expect.not.stringContaining('undefined'));
      expect(result.code).toMatch(/^export_/);
      return;
    }

    expect(result.messages.length).toBeGreaterThan(0);
    expect(JSON.stringify(result)).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/);
    for (const { at, sender, text, kind } of result.messages) {
      expect(at).toMatch(/^(19|20|21)\d\d-/);
      expect(text.trim() !== '' && text.length <= LIMITS.messageLength).toBe(true);
      expect(sender === null).toBe(kind === 'notice');
    }
    const assumed = result.questions.map((question) => [
      question.id,
      chatQuestionSchema.parse(question).assumed,
    ]);
    const answered = await read(bytes, { answers: chatAnswersSchema.parse(Object.fromEntries(assumed)) });
    expect(answered).toEqual({ ...result, questions: [] });
  }

  it('at random', async () => {
    const bytes = fc.oneof(fc.uint8Array({ maxLength: 500, size: 'max' }), fc.string({ unit: 'binary' }));
    await fc.assert(
      fc.asyncProperty(bytes, (each) => expectSound(Buffer.from(each))),
      { numRuns: 200 },
    );
  });

  it('in an export that is damaged here and there', async () => {
    const writers = [...LAYOUTS.map(([, { write }]) => write), conversationWorkbook];
    const filler = fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.constantFrom('"', '\t', '\n', ',', ' ', '\0', '99', ''),
    );
    const cuts = fc.array(fc.tuple(fc.nat(5000), fc.nat(40), filler), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(conversations, fc.constantFrom(...writers), cuts, (conversation, write, changes) => {
        let bytes = Buffer.from(write(conversation));
        for (const [place, length, inserted] of changes) {
          const at = place % (bytes.length + 1);
          bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + length)]);
        }
        return expectSound(bytes);
      }),
      { numRuns: 200 },
    );
  });
});
