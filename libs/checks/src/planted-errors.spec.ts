import { SAMPLES } from '#test/support/checked-reports/index.js';
import { isError, shareOf, trialsOf } from '#test/support/checked-reports/score.js';
import { checkReport } from './check-report.js';

const trials = trialsOf(Object.values(SAMPLES), checkReport, 1);
const ofKind = (kind: string) => trials.filter((trial) => trial.kind === kind);

describe('fictional reports with planted errors', () => {
  it('flags at most 3% of the correct statements', () => {
    expect(ofKind('correct').length).toBeGreaterThan(300);
    expect(shareOf(ofKind('correct'), 'flagged')).toBeLessThanOrEqual(0.03);
  });

  it('flags at least 98% of the errors, or replaces the wrong citation with a true one', () => {
    expect(shareOf(trials.filter(isError), 'flagged', 'repaired')).toBeGreaterThanOrEqual(0.98);
  });

  it('flags at least 98% of the wrong values, leaving citations aside', () => {
    const wrongValues = trials.filter((trial) => isError(trial) && !trial.kind.includes('citation'));

    expect(shareOf(wrongValues, 'flagged')).toBeGreaterThanOrEqual(0.98);
  });

  it('flags at least 95% of the LOTs and codes that are swapped for another of the room', () => {
    expect(shareOf(ofKind('code of the room'), 'flagged')).toBeGreaterThanOrEqual(0.95);
  });

  it('leaves at least 98% of the correct statements all of their citations', () => {
    const intact = ofKind('correct').filter(({ statement, check }) =>
      statement.sources.every((seq) => check.sources.includes(seq)),
    );

    expect(intact.length / ofKind('correct').length).toBeGreaterThanOrEqual(0.98);
  });

  it('finds a true source for at least 90% of the correct statements that cite nothing', () => {
    expect(shareOf(ofKind('uncited'), 'repaired')).toBeGreaterThanOrEqual(0.9);
  });
});
