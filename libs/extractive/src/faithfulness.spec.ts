import fc from 'fast-check';
import { checkReport } from '#libs/checks';
import { type ReportContent, reportContentSchema } from '#libs/contracts';
import { excerptOf } from '#libs/ranking';
import type { Snapshot } from '#libs/snapshot';
import { ExtractiveWriter } from '#libs/writing';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { type Line, snapshotOf } from '#test/support/snapshots.js';

const realistic = Object.values(INCIDENTS).flatMap(({ snapshot }) =>
  snapshot.messages.map(({ content }) => content),
);
const separator = fc.constantFrom('', ' ', '，', '。', '. ', '\n', '？');
const chat = fc
  .array(fc.tuple(fc.constantFrom(...realistic), separator), { minLength: 1, maxLength: 8, size: 'max' })
  .map((pieces) => pieces.flat().join(''));

const roomsOf = (content: fc.Arbitrary<string>) =>
  fc
    .tuple(
      fc.array(
        fc.tuple(
          fc.constantFrom('甲', '乙', 'Kim'),
          content,
          fc.record({ pinned: fc.boolean(), reply_to_seq: fc.option(fc.integer({ min: 1, max: 30 })) }),
        ),
        { maxLength: 25, size: 'max' },
      ),
      fc.constantFrom('active', 'resolved', 'archived'),
    )
    .map(([lines, status]) => snapshotOf(lines as Line[], { room: { status } }));

const forAnyRoom = (
  content: fc.Arbitrary<string>,
  check: (report: ReportContent, snapshot: Snapshot) => void,
) =>
  fc.assert(
    fc.asyncProperty(roomsOf(content), async (snapshot) => {
      check((await new ExtractiveWriter().write(snapshot, { language: 'zh-TW' })).content, snapshot);
    }),
    { numRuns: 60 },
  );

/** Every statement of a report, with the messages that it cites. */
function statementsOf(report: ReportContent): { text: string; sources: number[] }[] {
  const paragraphs = [
    report.resolution_process.content,
    report.current_status.description,
    report.final_resolution.content,
  ]
    .flatMap((content) => content.split('\n'))
    .map((text) => ({ text, sources: (/（([#\d、]+)）$/.exec(text)?.[1]?.match(/\d+/g) ?? []).map(Number) }));
  const events = report.timeline.events.map(({ description, sources }) => ({ text: description, sources }));
  return [{ text: report.summary.content, sources: report.summary.sources }, ...events, ...paragraphs];
}

const quotesIn = (text: string) => Array.from(text.matchAll(/「(.*?)」/g), ([, quote]) => quote!);
const valuesIn = (text: string): string[] =>
  text.match(/[A-Za-z\d]+(?:[-.,:]\d+)*/g)?.filter((value) => /\d/.test(value)) ?? [];

describe('whatever a room holds', () => {
  it('the report fits the schema and cites only messages that exist', async () => {
    await forAnyRoom(fc.oneof(chat, fc.string({ unit: 'binary' })), (report, { messages }) => {
      const cited = statementsOf(report).flatMap(({ sources }) => sources);

      expect(reportContentSchema.parse(report)).toEqual(report);
      expect(cited.filter((seq) => messages[seq - 1] === undefined)).toEqual([]);
    });
  });

  it('every quote occurs in a message that it cites, and no number or code is cut', async () => {
    await forAnyRoom(chat, (report, { messages }) => {
      for (const { text, sources } of statementsOf(report)) {
        const originals = sources.map((seq) => messages[seq - 1]!.content.replace(/\s+/g, ' '));
        const pieces = quotesIn(text).flatMap((quote) => quote.split(/…| ／ /).map((piece) => piece.trim()));
        const values = originals.flatMap(valuesIn);

        expect(pieces.filter((piece) => !originals.some((original) => original.includes(piece)))).toEqual([]);
        expect(pieces.flatMap(valuesIn).filter((value) => !values.includes(value))).toEqual([]);
      }
    });
  });

  it('every pinned message is in the timeline', async () => {
    await forAnyRoom(
      fc.oneof(chat, fc.constantFrom('', '👍', '可以', '找到了')),
      ({ timeline }, { messages }) => {
        const cited = timeline.events.flatMap(({ sources }) => sources);

        expect(messages.filter(({ pinned, seq }) => pinned && !cited.includes(seq))).toEqual([]);
      },
    );
  });

  it('no quote opens with an acknowledgement, unless that is all that someone pinned', async () => {
    const acknowledged = fc
      .tuple(
        fc.constantFrom('收到，', '收到！', '好的 收到。', 'Roger. ', 'Okay, roger that, '),
        fc.constantFrom(...realistic),
      )
      .map((pieces) => pieces.join(''));

    await forAnyRoom(acknowledged, (report, { messages }) => {
      const emptyPins = messages
        .filter(({ pinned, content }) => pinned && excerptOf(content, Infinity) === null)
        .map(({ content }) => content.trim());
      const quotes = statementsOf(report)
        .flatMap(({ text }) => quotesIn(text))
        .filter((quote) => !emptyPins.includes(quote));

      expect(quotes.filter((quote) => /^(?:收到|好的|roger|okay)/i.test(quote))).toEqual([]);
    });
  });
});

describe.each(['zh-TW', 'en'] as const)('the check of a report in %s', (language) => {
  const unmatchedIn = async (snapshot: Snapshot) => {
    const { content } = await new ExtractiveWriter().write(snapshot, { language });
    const { checks, omittedPins } = checkReport(snapshot, content);
    return [...checks.filter(({ verdict }) => verdict !== 'matched'), ...omittedPins];
  };

  it('matches every statement about any room', async () => {
    await fc.assert(
      fc.asyncProperty(roomsOf(chat), async (snapshot) => {
        expect(await unmatchedIn(snapshot)).toEqual([]);
      }),
      { numRuns: 30 },
    );
  });
});
