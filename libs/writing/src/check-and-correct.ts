import type { CheckedReport } from '#libs/checks';
import type { ReportContent } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import type { ModelTrace, ReportWriter, WriteOptions } from './report-writer.js';
import { workOnRoom } from './room-work/work-on-room.js';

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
  // Only a model can be asked again, and only a model writes what nobody said.
  if (!writer.correct) return checked;
  if (mismatches.length === 0) return grounded(snapshot, checked, options);

  const { content, trace } = await writer.correct(
    snapshot,
    { content: checked.content, mismatches },
    options,
  );
  const corrected = await workOnRoom('check', snapshot, content, options.signal);
  return { ...(await grounded(snapshot, corrected, options)), trace };
}

/** After the check, which finds the sources that a model forgot. */
async function grounded(
  snapshot: Snapshot,
  checked: CheckedReport,
  { template, signal, log }: WriteOptions,
): Promise<CheckedReport> {
  if (!checked.content.passages) return checked;
  const { content, trimmed } = await workOnRoom(
    'ground',
    snapshot,
    { content: checked.content, template },
    signal,
  );
  if (trimmed.length === 0) return checked;
  await log(`Removed what no message supports from ${trimmed.join(', ')}`);
  return workOnRoom('check', snapshot, content, signal);
}
