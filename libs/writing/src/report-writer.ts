import type { Coverage, Language, ReportContent, StatementCheck, WritingProgress } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';

/** What a model was asked and answered, kept with the report whether it succeeded or not. */
export interface ModelTrace {
  messageId: string | null;
  conversationId: string | null;
  /** Summed over every answer that this call paid for. */
  promptTokens: number | null;
  completionTokens: number | null;
  rawAnswer: string | null;
}

export interface WrittenReport {
  content: ReportContent;
  coverage: Coverage;
  trace?: ModelTrace;
}

/** One room's digests, kept from report to report. */
export interface DigestStore {
  get(key: string): Promise<string | undefined>;
  set(key: string, digest: string): Promise<void>;
}

/** Adds a warning to the server's log. */
export type Warn = (message: string, fields: object) => Promise<void> | void;

export interface WriteOptions {
  language: Language;
  /** Its name. */
  template: string;
  /** Aborts on a cancellation or a shutdown; the writer then rejects with the signal's reason. */
  signal: AbortSignal;
  /** Adds a line to the job's log in Bull Board. */
  log: (line: string) => Promise<void>;
  warn: Warn;
  showProgress: (progress: WritingProgress) => Promise<void>;
  digests: DigestStore;
}

export interface ReportWriter {
  /** @throws ReportFailure when trying again unasked would not help. */
  write(snapshot: Snapshot, options: WriteOptions): Promise<WrittenReport>;

  /**
   * One more try at the statements that failed their check. Every statement keeps its path, and one that
   * cannot be corrected, for whatever reason, comes back as it was.
   */
  correct?(
    snapshot: Snapshot,
    draft: { content: ReportContent; mismatches: StatementCheck[] },
    options: WriteOptions,
  ): Promise<Omit<WrittenReport, 'coverage'>>;
}
