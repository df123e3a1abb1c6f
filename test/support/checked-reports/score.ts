import type { ReportContent, StatementCheck } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import { errorsIn, plain, seeded } from './plant-errors.js';
import type { Marked, Sample } from './sample.js';

type Check = (snapshot: Snapshot, content: ReportContent) => { checks: StatementCheck[] };

export interface Trial {
  /** `correct`, `uncited` (correct, with its sources taken away), or the kind of error planted. */
  kind: string;
  /** `repaired` is a pass that has regained a true source, and no longer cites the wrong one. */
  outcome: 'flagged' | 'repaired' | 'passed';
  statement: Marked;
  check: StatementCheck;
}

const PATHS = {
  summary: 'summary',
  event: 'timeline.events.0',
  process: 'resolution_process',
  status: 'current_status',
  resolution: 'final_resolution',
};

/** Checks each statement as written, without its sources, and with each error planted in it. */
export function trialsOf(samples: Sample[], checkReport: Check, seed: number): Trial[] {
  const pick = seeded(seed);
  return samples.flatMap((sample) =>
    sample.reports.flat().flatMap((correct) =>
      [
        { kind: 'correct', statement: correct },
        ...(correct.sources.length > 0 ? [{ kind: 'uncited', statement: { ...correct, sources: [] } }] : []),
        ...errorsIn(correct, sample, pick),
      ].map(({ kind, statement }): Trial => {
        const { checks } = checkReport(sample.snapshot, reportOf([statement], sample.snapshot));
        const check = checks.find(({ path }) => path === PATHS[statement.section])!;
        const isRepaired =
          check.sources.some((seq) => correct.sources.includes(seq) && !statement.sources.includes(seq)) &&
          !check.sources.some((seq) => statement.sources.includes(seq) && !correct.sources.includes(seq));
        return {
          kind,
          statement,
          check,
          outcome: check.verdict !== 'matched' ? 'flagged' : isRepaired ? 'repaired' : 'passed',
        };
      }),
    ),
  );
}

/** A section that has no statement is left empty. */
export function reportOf(statements: Marked[], { room }: Snapshot): ReportContent {
  const sectionOf = (name: Marked['section']) => {
    const statement = statements.find(({ section }) => section === name);
    return { content: statement ? plain(statement) : '', sources: statement?.sources ?? [] };
  };
  const events = statements.filter(({ section }) => section === 'event');
  const resolution = sectionOf('resolution');
  return {
    summary: sectionOf('summary'),
    timeline: {
      events: events.map((event) => ({
        time: event.time,
        description: plain(event),
        sources: event.sources,
      })),
    },
    participants: { members: [] },
    resolution_process: sectionOf('process'),
    current_status: { status: room.status, description: sectionOf('status').content },
    final_resolution: { has_resolution: resolution.content !== '', ...resolution },
  };
}

export function isError({ kind }: Trial): boolean {
  return kind !== 'correct' && kind !== 'uncited';
}

export function shareOf(trials: Trial[], ...outcomes: Trial['outcome'][]): number {
  return trials.filter(({ outcome }) => outcomes.includes(outcome)).length / trials.length;
}
