import { ExtractiveWriter } from '#libs/writing';
import { type Line, snapshotOf } from '#test/support/snapshots.js';

const ROUTINE = [
  'Please isolate the spare feeder when you get a chance.',
  'Open breaker 12, then turn the aux fan off, then set the selector to manual.',
  'Is the east pump shut down?',
  'Phase one 401.2, phase two 399.8, phase three 400.5, neutral 0.4.',
  'I am standing by the north door and the rain is still dropping on the walkway outside the canteen.',
];

/** Each is said by the desk and read back from the floor. */
const routineTalk = (count: number) =>
  Array.from({ length: count }, (_, index) => ROUTINE[index % ROUTINE.length]!).flatMap((text): Line[] => [
    ['Desk', text],
    ['Floor', `Copy that. ${text}`],
  ]);

// A fictional outage that is never explained.
const ONSET = 'The main transformer tripped with a loud bang.';
const WORST = 'We have lost cooling to the entire furnace hall.';
const DECISION = 'The batteries have 20 minutes of charge left, so we will drain the melt to the pit.';
const STATE = 'Both furnaces are completely shut down.';

const room = snapshotOf(
  [ONSET, WORST, DECISION, STATE].flatMap((text): Line[] => [['Lead', text], ...routineTalk(30)]),
  { room: { title: 'Transformer tripped' } },
);
const { content: report } = await new ExtractiveWriter().write(room, { language: 'zh-TW' });

describe('a long room full of routine talk', () => {
  it('keeps its turning points in the process', () => {
    expect(report.resolution_process.content.split('\n').filter((line) => line.includes('Lead'))).toEqual([
      `【事件通報】Lead：「${ONSET}」（#1）`,
      `【異常現象】Lead：「${WORST}」（#62）`,
      `【決議事項】Lead：「${DECISION}」（#123）`,
      `【圍堵措施】Lead：「${STATE}」（#184）`,
    ]);
  });

  it('has no question, dictation, row of readings or read-back in its timeline', () => {
    const quotes = report.timeline.events.map(({ description }) => description);

    expect(quotes.filter((quote) => /\?|breaker 12|Phase one|^Floor/.test(quote))).toEqual([]);
  });

  it('sums up the worst symptom, the main decision and the last state reached', () => {
    expect(report.summary.sources).toEqual([62, 123, 184]);
  });

  it('ends on the state reached, not on whatever was said last', () => {
    expect(report.current_status.description).toContain(`【最新進展】17:03 Lead：「${STATE}」`);
    expect(report.resolution_process.content).not.toContain('仍有異常');
  });
});
