import fc from 'fast-check';
import type { ReportContent } from '#libs/contracts';
import {
  doubtsIn,
  type Draft,
  editPart,
  editPhotos,
  emptyDraft,
  partIn,
  saveOf,
  settlePart,
  vouch,
} from './draft.js';
import { blankRow, type Row, rowsOf, type Saved } from './parts.js';

const PATHS = ['summary', 'timeline', 'resolution_process'];
const passage = (content: string, sources: number[] = []) => ({ content, sources });

function version(number: number, events: string[], content: Partial<ReportContent> = {}): Saved {
  return {
    version: number,
    content: {
      summary: passage('停機'),
      timeline: { events: events.map((description) => ({ time: '', description, sources: [] })) },
      participants: { members: [] },
      resolution_process: passage('鎖緊'),
      current_status: { status: 'active', description: '' },
      final_resolution: { ...passage(''), has_resolution: false },
      ...content,
    },
    checks: [],
    confirmations: [],
    photos: null,
  };
}

const change = (saved: Saved, path: string, how: (rows: Row[]) => Row[], draft = emptyDraft(1)) =>
  editPart(draft, saved, path, how(partIn(draft, saved, path).mine));
const reword = (index: number, text: string) => (rows: Row[]) => rows.with(index, { ...rows[index]!, text });
const texts = (rows: Row[]) => rows.map(({ text }) => text);
const eventsSent = (draft: Draft, saved: Saved) =>
  saveOf(draft, saved, PATHS)?.content?.timeline?.events.map(({ description }) => description);

/** Mine are written as the resulting texts; one that the base has is that same row. */
function mergeEvents(base: string[], mine: string[], theirs: string[]) {
  const draft = change(version(1, base), 'timeline', (rows) =>
    mine.map((text) => rows.find((row) => row.text === text) ?? { ...blankRow(text), text }),
  );
  const merged = partIn(draft, version(2, theirs), 'timeline');
  return { state: merged.state, mine: texts(merged.mine), theirs: texts(merged.theirs) };
}

describe('two people editing at once', () => {
  it('sends only my part, on top of their version', () => {
    const draft = change(version(1, ['a']), 'summary', reword(0, '我的摘要'));

    expect(saveOf(draft, version(2, ['a', 'b']), PATHS)).toEqual({
      base_version: 2,
      content: { summary: passage('我的摘要') },
    });
  });

  it.each([
    ['neighbouring rows reworded', 'abc', 'Abc', 'aBc', 'ABc'],
    ['a row added above one reworded', 'abc', 'abC', 'xabc', 'xabC'],
    ['a row removed and another added', 'abcd', 'acd', 'abcdx', 'acdx'],
    ['rows swapped and another reworded', 'abcd', 'bacd', 'abcD', 'bacD'],
    ['the same correction, and one more', 'abcd', 'AbcD', 'Abcd', 'AbcD'],
  ])('merges %s', (_, base, mine, theirs, merged) => {
    expect(mergeEvents([...base], [...mine], [...theirs])).toMatchObject({
      state: 'edited',
      mine: [...merged],
    });
  });

  it.each([
    ['one row reworded by both, keeping the rest of each', 'abcde', 'AbXde', 'abYdE', 'AbXdE', 'AbYdE'],
    ['a row reworded and removed', 'abc', 'aBc', 'ac', 'aBc', 'ac'],
    ['two rows added in one place', 'ab', 'axb', 'ayb', 'axb', 'ayb'],
    ['a row moved and removed', 'abcd', 'bcda', 'bcd', 'bcda', 'bcd'],
    ['a row moved to two places', 'abcde', 'bcdea', 'bcade', 'bcdea', 'bcade'],
  ])('asks about %s', (_, base, mine, theirs, keepingMine, takingTheirs) => {
    expect(mergeEvents([...base], [...mine], [...theirs])).toEqual({
      state: 'clash',
      mine: [...keepingMine],
      theirs: [...takingTheirs],
    });
  });

  it('saves nothing until a clash is settled, however much more is typed, and asks again on a later one', () => {
    const theirs = version(2, ['theirs', 'b']);
    const begun = change(version(1, ['a', 'b']), 'timeline', reword(0, 'mine'));
    const typedOn = change(theirs, 'timeline', reword(0, 'mine too'), begun);
    expect(saveOf(typedOn, theirs, PATHS)).toBeNull();

    const settled = settlePart(typedOn, theirs, 'timeline', partIn(typedOn, theirs, 'timeline').mine);
    expect(eventsSent(settled, theirs)).toEqual(['mine too', 'b']);
    expect(saveOf(settled, version(3, ['again', 'b']), PATHS)).toBeNull();
  });

  it('asks when both chose photos, unless they chose the same', () => {
    const draft = editPhotos(emptyDraft(1), version(1, []), ['p', 'q']);

    expect(saveOf(draft, { ...version(2, []), photos: ['p'] }, PATHS)).toBeNull();
    expect(saveOf(draft, { ...version(2, []), photos: ['q', 'p'] }, PATHS)).toEqual({ base_version: 2 });
  });

  describe('whatever each does to a timeline', () => {
    const BASE = [...'abcdef'];
    const step = fc.record({
      does: fc.constantFrom('add', 'remove', 'reword', 'move'),
      at: fc.nat(),
      to: fc.nat(),
    });
    const editBy = (who: string) =>
      fc.array(step, { maxLength: 3 }).map((steps) =>
        steps.reduce((rows, { does, at, to }, count) => {
          const index = at % rows.length;
          if (does === 'move') return rows.toSpliced(index, 1).toSpliced(to % rows.length, 0, rows[index]!);
          if (does === 'remove') return rows.toSpliced(index, 1);
          return rows.toSpliced(index, does === 'add' ? 0 : 1, `${who}${count}`);
        }, BASE),
      );
    const forAnyTwo = (holds: (mine: string[], theirs: string[]) => void) =>
      fc.assert(fc.property(editBy('mine'), editBy('theirs'), holds), { numRuns: 3000 });

    it('a merge that does not ask has every new row once, and no row that either removed', () =>
      forAnyTwo((mine, theirs) => {
        const merged = mergeEvents(BASE, mine, theirs);
        fc.pre(merged.state !== 'clash');
        const added = [...mine, ...theirs].filter((text) => !BASE.includes(text));
        const kept = BASE.filter((text) => mine.includes(text) && theirs.includes(text));

        expect(merged.mine.toSorted()).toEqual([...added, ...kept].toSorted());
      }));

    it("either answer to a clash keeps all that its side wrote, in that side's order", () =>
      forAnyTwo((mine, theirs) => {
        const merged = mergeEvents(BASE, mine, theirs);
        const by = (who: string, rows: string[]) => rows.filter((text) => text.startsWith(who));

        expect(by('mine', merged.mine)).toEqual(by('mine', mine));
        expect(by('theirs', merged.theirs)).toEqual(by('theirs', theirs));
      }));

    it('the result does not depend on who saved first', () =>
      forAnyTwo((mine, theirs) => {
        const [one, other] = [mergeEvents(BASE, mine, theirs), mergeEvents(BASE, theirs, mine)];

        expect([one.mine, one.theirs]).toEqual([other.theirs, other.mine]);
      }));
  });
});

describe('a statement to confirm', () => {
  const doubted = (saved: Saved, index: number, missing = 'b'): Saved => ({
    ...saved,
    checks: [
      {
        path: `timeline.events.${index}`,
        sources: [],
        verdict: 'mismatched',
        missing: [missing],
        reason: 'missing_values',
      },
    ],
  });
  const first = doubted(version(1, ['a', 'b']), 1);
  const vouched = vouch(emptyDraft(1), doubtsIn(emptyDraft(1), first, 'timeline')[0]!, true);

  it('is confirmed at the place that it moves to, whoever moves it', () => {
    const moved = change(first, 'timeline', (rows) => [blankRow('new'), ...rows.toReversed()], vouched);

    expect(saveOf(moved, first, PATHS)?.confirm).toEqual(['timeline.events.0']);
    expect(saveOf(vouched, doubted(version(2, ['x', 'a', 'b']), 2), PATHS)?.confirm).toEqual([
      'timeline.events.2',
    ]);
  });

  it('is not confirmed once its words, or the doubt about them, have changed', () => {
    const reworded = change(first, 'timeline', reword(1, 'B'), vouched);

    expect(saveOf(reworded, first, PATHS)).not.toHaveProperty('confirm');
    expect(saveOf(vouched, doubted(version(2, ['a', 'B']), 1), PATHS)).toEqual({ base_version: 2 });
    expect(saveOf(vouched, doubted(version(2, ['a', 'b']), 1, 'c'), PATHS)).toEqual({ base_version: 2 });
  });
});

describe('a passage', () => {
  it("shows each line's citations beside it, and leaves a machine's number in the text", () => {
    const saved = version(1, [], { summary: passage('先停機（#3）。\n已清潔機台（#9）', [3, 5]) });

    expect(rowsOf(saved, 'summary')).toMatchObject([
      { text: '先停機。', sources: [3] },
      { text: '已清潔機台（#9）', sources: [5] },
    ]);
  });

  it('opens again with the paragraphs and citations that were saved', () => {
    const paragraph = fc.record({
      text: fc.constantFrom('停機。', 'Stopped.', '機台（#2）', '1. 鎖緊\n2. 重測', '(#7)'),
      sources: fc.subarray([2, 7, 30], { minLength: 1 }),
    });
    fc.assert(
      fc.property(fc.array(paragraph, { minLength: 1, maxLength: 4 }), (paragraphs) => {
        const saved = version(1, []);
        const rows = paragraphs.map((one, index) => ({ ...blankRow(String(index)), ...one }));
        const { summary } = saveOf(editPart(emptyDraft(1), saved, 'summary', rows), saved, PATHS)!.content!;

        expect(rowsOf(version(2, [], { summary }), 'summary')).toMatchObject(
          paragraphs.map((one) => ({ ...one })),
        );
      }),
    );
  });
});
