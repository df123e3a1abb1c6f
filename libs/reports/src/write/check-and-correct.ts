import type { ReportContent } from '#libs/contracts';
import type { CheckedReport } from '../check/index.js';
import type { Snapshot } from '../collect/snapshot.js';
import { workOnRoom } from '../room-work/work-on-room.js';
import type { ModelTrace, ReportWriter, WriteOptions } from './report-writer.js';

export interface CorrectedReport extends CheckedReport {
  /** Of the correction alone. */
  trace?: ModelTrace;
}

/** A writer that can gets one try at its mismatches. What it sends back is checked like the draft. */
export async function checkAndCorrect(
  writer: ReportWriter,
  snapshot: Snapshot,
  draft: ReportContent,
  options: WriteOptions,
): Promise<CorrectedReport> {
  const checked = await workOnRoom('check', snapshot, draft, options.signal);
  const mismatches = checked.checks.filter(({ verdict }) => verdict === 'mismatched');
  await options.log(`Checked ${checked.checks.length} statements: ${mismatches.length} mismatched`);
  if (mismatches.length === 0 || !writer.correct) return checked;

  const { content, trace } = await writer.correct(
    snapshot,
    { content: checked.content, mismatches },
    options,
  );
  return { ...(await workOnRoom('check', snapshot, content, options.signal)), trace };
}
