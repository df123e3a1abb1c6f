import type { Coverage, Language, ReportContent, StatementCheck, WriterName } from '#libs/contracts';

/** What was made of a snapshot. The last three are null on a report from before there were checks. */
export interface OutlinedReport {
  content: ReportContent;
  writer: WriterName;
  language: Language;
  checks: StatementCheck[] | null;
  omittedPins: number[] | null;
  coverage: Coverage | null;
}
