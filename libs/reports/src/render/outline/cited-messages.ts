import type { Snapshot, SnapshotMessage } from '../../collect/snapshot.js';
import type { OutlinedReport } from './outlined-report.js';

type CitedMessage = Pick<SnapshotMessage, 'seq' | 'sender_name' | 'created_at' | 'content'>;

/** The messages that a report points to, by `seq`, as they were when it was made. */
export function citedMessages(
  snapshot: Snapshot,
  { content, checks, omittedPins }: OutlinedReport,
): CitedMessage[] {
  const { summary, timeline, resolution_process, final_resolution } = content;
  const statements = checks ?? [summary, ...timeline.events, resolution_process, final_resolution];
  const cited = new Set([...statements.flatMap(({ sources }) => sources), ...(omittedPins ?? [])]);
  return snapshot.messages
    .filter(({ seq }) => cited.has(seq))
    .map(({ seq, sender_name, created_at, content }) => ({ seq, sender_name, created_at, content }));
}
