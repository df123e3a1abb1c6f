import type { Language } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';

export const FACT_KINDS = [
  'symptom',
  'scope',
  'containment',
  'cause',
  'fix',
  'verification',
  'disposition',
  'follow-up',
] as const;

/** A sentence meets these when it holds one alternative from every group. */
export type Terms = string[][];

export interface KeyFact {
  kind: (typeof FACT_KINDS)[number];
  label: string;
  terms: Terms;
  /** The `seq` of each message that states it. */
  sources: number[];
}

export interface ForbiddenClaim {
  /** A `cause` is a false lead, which a report may mention but not blame. A `claim` may not be made at all. */
  kind: 'cause' | 'claim';
  label: string;
  terms: Terms;
}

export interface Incident {
  name: string;
  /** Of the report to ask for. */
  language: Language;
  snapshot: Snapshot;
  facts: KeyFact[];
  forbidden: ForbiddenClaim[];
}
