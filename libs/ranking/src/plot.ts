import { accountsFor, causeOf } from './cause.js';
import { evidenceOf } from './evidence.js';
import { findingOf } from './finding.js';
import { onsetOf } from './onset.js';
import { type Rebuttals, rebuttalsOf } from './rebuttals.js';
import { fixOf, isRepair, proofOf, recoveryOf } from './remedy.js';
import { setbacksOf } from './setbacks.js';
import { hasAny } from './signals.js';
import type { Statement } from './statement.js';
import { weigh, type Weights } from './weights.js';

/** The statements on which an incident turns. A room may have none of them. */
export interface Plot {
  /** The first word of the trouble. */
  onset: Statement | undefined;
  /** What someone called the cause, with no doubt voiced then or later. */
  cause: Statement | undefined;
  /** Failing a cause: what was found wrong, which a report must not call one. */
  finding: Statement | undefined;
  /** The last word that the trouble is still there, or back. */
  setback: Statement | undefined;
  /** The repair after which the trouble did not return. */
  fix: Statement | undefined;
  /** The last word that things work, unless the trouble returned after it. */
  recovery: Statement | undefined;
  /** The recovery, when it says that work has resumed and not only that a check passed. */
  resumption: Statement | undefined;
  /** The reading that showed the fix to work. */
  proof: Statement | undefined;
  rebuttals: Rebuttals;
  /** How likely each statement is to tell a key fact. */
  weights: Weights;
}

/** @param reopenedAt the `seq` at which the room was last reopened, or 0. Nothing before it settles anything. */
export function plotOf(statements: readonly Statement[], reopenedAt: number, title: string): Plot {
  const onset = onsetOf(statements, title);
  const setbacks = new Set(onset ? setbacksOf(statements, onset) : []);
  const rebuttals = new Map(rebuttalsOf(statements, setbacks));
  if (onset && !hasAny(onset.signals, 'cause', 'link')) rebuttals.delete(onset);

  const current = statements.filter(({ message }) => message.seq > reopenedAt);
  const standing = current.filter(
    (statement) => !rebuttals.has(statement) && (!setbacks.has(statement) || statement.signals.has('cause')),
  );
  const setback = [...setbacks].at(-1);
  const sinceSetback = current.filter(({ message }) => message.seq > (setback?.message.seq ?? 0));

  const named = causeOf(standing, onset);
  const { facts, explanations } = weigh(evidenceOf(statements, rebuttals));
  const found = named ? undefined : findingOf(standing, onset, explanations);
  const [cause, finding] = found && accountsFor(found, onset) ? [found, undefined] : [named, found];
  const repair = fixOf(
    sinceSetback.filter((statement) => statement !== onset),
    cause ?? finding,
    statements.filter(isRepair).length,
  );
  const recovery = recoveryOf(sinceSetback, repair);
  // 換濾網 may be an order or a report. Only what follows tells which.
  const fix = (repair && hasAny(repair.signals, 'done', 'deed')) || recovery ? repair : undefined;
  const resumption = recovery?.signals.has('resumed') ? recovery : undefined;
  const proof = proofOf(sinceSetback, fix, resumption);
  return { onset, cause, finding, setback, fix, recovery, resumption, proof, rebuttals, weights: facts };
}
