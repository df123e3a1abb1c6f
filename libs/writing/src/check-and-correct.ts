import { type CheckedReport, checkReport } from '#libs/checks';
import type { ReportContent } from '#libs/contracts';
import { templateNamed } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import { groundPassages } from './ground-passages.js';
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
  const checked = checkReport(snapshot, draft);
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
  const corrected = checkReport(snapshot, content);
  return { ...(await grounded(snapshot, corrected, options)), trace };
}

/** After the check, which finds the sources that a model forgot. */
async function grounded(
  snapshot: Snapshot,
  checked: CheckedReport,
  { template, log }: WriteOptions,
): Promise<CheckedReport> {
  if (!checked.content.passages) return checked;
  const { content, trimmed } = groundPassages(snapshot, checked.content, templateNamed(template));
  if (trimmed.length === 0) return checked;
  await log(`Removed what no message supports from ${trimmed.join(', ')}`);
  return checkReport(snapshot, content);
}
