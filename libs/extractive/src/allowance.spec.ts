import fc from 'fast-check';
import { checkReport } from '#libs/checks';
import type { Snapshot } from '#libs/snapshot';
import { ExtractiveWriter } from '#libs/writing';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { type Line, snapshotOf } from '#test/support/snapshots.js';

/** Every message of a person's that the checked report cites, in a list of sources or as `#seq` in its text. */
async function citedIn(snapshot: Snapshot) {
  const draft = await new ExtractiveWriter().write(snapshot, { language: 'zh-TW' });
  const { content } = checkReport(snapshot, draft.content);
  const { summary, timeline, resolution_process, final_resolution } = content;
  const listed = [summary, resolution_process, final_resolution, ...timeline.events].flatMap(
    ({ sources }) => sources,
  );
  const seqs = new Set([...listed, ...(JSON.stringify(content).match(/(?<=#)\d+/g) ?? []).map(Number)]);
  return snapshot.messages.filter(({ seq, message_type }) => message_type !== 'system' && seqs.has(seq));
}

const scrapped = (count: number, pins = 0) =>
  snapshotOf(
    Array.from({ length: count }, (_, index): Line => [
      '甲',
      `KX${5000 + index}-01 報廢 ${index + 100} 顆`,
      { pinned: index < pins },
    ]),
  );

describe('the messages that a report cites', () => {
  it.each([
    [20, 12],
    [48, 12],
    [51, 12],
    [100, 25],
    [500, 40],
  ])('in a room of %i that all tell a fact are %i', async (count, cited) => {
    expect(await citedIn(scrapped(count))).toHaveLength(cited);
  });

  it('count the pins among them', async () => {
    expect(await citedIn(scrapped(100, 10))).toHaveLength(25);
  });

  it('are the pins and four more where the pins alone fill the report', async () => {
    expect(await citedIn(scrapped(100, 30))).toHaveLength(34);
  });

  it('are at most a quarter of each labelled room of 48 or more', async () => {
    for (const { snapshot } of Object.values(INCIDENTS)) {
      const written = snapshot.messages.filter(({ message_type }) => message_type !== 'system').length;
      if (written < 48) continue;

      expect((await citedIn(snapshot)).length).toBeLessThanOrEqual(written / 4);
    }
  });

  it('are at most a quarter of any stretches of chat put together', async () => {
    const rooms = Object.values(INCIDENTS).map(({ snapshot }) =>
      snapshot.messages
        .filter(({ message_type }) => message_type !== 'system')
        .map(({ sender_name, content }): Line => [sender_name, content]),
    );
    const stretch = fc
      .tuple(fc.constantFrom(...rooms), fc.nat(30))
      .map(([lines, start]) => lines.slice(start));

    await fc.assert(
      fc.asyncProperty(fc.array(stretch, { minLength: 2, maxLength: 4 }), async (stretches) => {
        const lines = stretches.flat();

        expect((await citedIn(snapshotOf(lines))).length).toBeLessThanOrEqual(Math.max(12, lines.length / 4));
      }),
      { numRuns: 30 },
    );
  });
});
