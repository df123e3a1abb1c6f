import { checkReport } from '#libs/checks';
import { SAMPLES } from '#test/support/checked-reports/index.js';
import { isError, reportOf, type Trial, trialsOf } from '#test/support/checked-reports/score.js';
import { type Line, snapshotOf } from '#test/support/snapshots.js';
import { print, printRatio } from './support/figures.js';

function row(name: string, trials: Trial[]): string {
  const counts = ['flagged', 'repaired', 'passed'].map(
    (one) => `${trials.filter(({ outcome }) => outcome === one).length} ${one}`,
  );
  return `  ${name}: ${trials.length}; ${counts.join(', ')}`;
}

it('scores the reports', () => {
  const trials = trialsOf(Object.values(SAMPLES), checkReport, 1);
  const rows = [...new Set(trials.map(({ kind }) => kind))].sort().map((kind) =>
    row(
      kind,
      trials.filter((trial) => trial.kind === kind),
    ),
  );
  print([...rows, row('all errors', trials.filter(isError))].join('\n'));

  expect(trials.filter(isError).length).toBeGreaterThan(500);
});

it('times the check of a room ten times as long', () => {
  const samples = Object.values(SAMPLES);
  const chat = samples.flatMap(({ snapshot }) =>
    snapshot.messages.map(({ sender_name, content }): Line => [sender_name, content]),
  );
  const events = samples
    .flatMap(({ reports }) => reports.flat())
    .filter(({ section }) => section === 'event');
  const uncited = events.slice(0, 60).map((event) => ({ ...event, time: '', sources: [] }));
  const [, short, long] = [900, 900, 9000].map((length) => {
    const room = snapshotOf(Array.from({ length }, (_, index) => chat[index % chat.length]!));
    const start = performance.now();
    expect(checkReport(room, reportOf(uncited, room)).content.timeline.events.length).toBeGreaterThan(0);
    return performance.now() - start;
  });
  printRatio(
    'Checking, 9,000 messages against 900',
    { measured: long!, baseline: short!, unit: 'ms' },
    { atMost: 20 },
  );
});
