import type {
  Confirmation,
  Coverage,
  Language,
  ReportContent,
  StatementCheck,
  WriterName,
} from '#libs/contracts';
import type { FileHindsight } from '#libs/snapshot';

/** What was made of a snapshot. Checks, pins and coverage are null on a report from before there were checks. */
export interface OutlinedReport {
  content: ReportContent;
  writer: WriterName;
  language: Language;
  checks: StatementCheck[] | null;
  omittedPins: number[] | null;
  coverage: Coverage | null;
  template: string;
  /** Without it, the room is read again to find it. */
  hindsight?: FileHindsight[] | null;
  /** Absent where a report is not kept, and so cannot be edited or approved. */
  edition?: Edition;
}

/** One saved version of a report, and who stands behind it. */
export interface Edition {
  version: number;
  revision: number;
  /** The `file_id` of each photo to show; null shows them all. */
  photos: string[] | null;
  confirmations: Confirmation[];
  /** Whoever saved the version; once it is approved, whoever submitted it. */
  prepared: Signature;
  /** Null on a draft. */
  approved: Signature | null;
}

export interface Signature {
  name: string;
  at: string;
}

export function isEdited({ edition }: OutlinedReport): boolean {
  return (edition?.version ?? 1) > 1;
}
