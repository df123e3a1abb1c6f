import type { ReportFailureCode } from '#libs/contracts';
import type { DifyFault } from '#libs/dify';

interface FaultRule {
  /** How often one prompt may meet this fault and still ask again. */
  retries: number;
  /** What is done first: wait longer each time, switch to streaming, or ask the app as a workflow. */
  remedies: readonly ('wait' | 'stream' | 'run_workflow')[];
  /** What the user is told once the retries are spent. */
  failure: ReportFailureCode;
}

export const FAULT_POLICY: Record<DifyFault, FaultRule> = {
  timeout: { retries: 1, remedies: [], failure: 'ai_timeout' },
  // The abandoned run may finish and be billed, hence fewer retries than for other passing faults.
  gateway_timeout: { retries: 2, remedies: ['wait', 'stream'], failure: 'ai_timeout' },
  transient: { retries: 3, remedies: ['wait'], failure: 'ai_unreachable' },
  blocking_unsupported: { retries: 1, remedies: ['stream'], failure: 'ai_refused' },
  not_chat_app: { retries: 1, remedies: ['run_workflow'], failure: 'ai_refused' },
  // The same prompt would fail again; `PromptBudget` has a smaller one made.
  input_too_large: { retries: 0, remedies: [], failure: 'ai_input_too_large' },
  unauthorized: { retries: 0, remedies: [], failure: 'ai_unauthorized' },
  refused: { retries: 0, remedies: [], failure: 'ai_refused' },
};
