import { Wording } from '#libs/report-document';
import type { Snapshot } from '#libs/snapshot';
import type { OutlinedReport } from './outlined-report.js';
import { Statements } from './statements.js';

/** What the parts of a document are made from. */
export interface Material {
  snapshot: Snapshot;
  report: OutlinedReport;
  words: Wording;
  statements: Statements;
}

export function materialOf(snapshot: Snapshot, report: OutlinedReport): Material {
  const words = new Wording(report.language);
  return { snapshot, report, words, statements: new Statements(snapshot, report, words) };
}
