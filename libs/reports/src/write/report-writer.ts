import type { ReportContent } from '#libs/contracts';
import type { Snapshot } from '../collect/snapshot.js';

/** What a model was asked and answered, kept with the report whether it succeeded or not. */
export interface ModelTrace {
  messageId: string | null;
  conversationId: string | null;
  /** Summed over every answer that was paid for. */
  promptTokens: number | null;
  completionTokens: number | null;
  rawAnswer: string | null;
}

export interface WrittenReport {
  content: ReportContent;
  trace?: ModelTrace;
}

export interface WriteOptions {
  /** Aborts when the process shuts down; the writer then rejects with the signal's reason. */
  signal: AbortSignal;
  /** Adds a line to the job's log in Bull Board. */
  log: (line: string) => Promise<void>;
}

export interface ReportWriter {
  /** @throws ReportFailure when trying again unasked would not help. */
  write(snapshot: Snapshot, options: WriteOptions): Promise<WrittenReport>;
}
