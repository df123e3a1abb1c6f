import type { ReportEntity } from '#libs/database';
import type { OutlinedReport } from '#libs/outline';

/** What the write stage made of a report. A draft that has not been checked is not yet anyone's to read. */
export function writtenPart(report: ReportEntity): OutlinedReport | undefined {
  const { reportJson: content, writer, language, checks, omittedPins, coverage, template } = report;
  // Content from before there were checks has no coverage either.
  const isDraft = coverage && !checks;
  return content && !isDraft
    ? { content, writer, language, checks, omittedPins, coverage, template }
    : undefined;
}
