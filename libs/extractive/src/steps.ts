// The steps of problem solving, for a template's passages. Each takes only what plainly belongs to it.
import {
  countShared,
  escapesIn,
  gapsInRulesIn,
  hasAny,
  isPlan,
  isQuestion,
  isStopgap,
  type Statement,
  type Story,
  termsOf,
} from '#libs/ranking';
import type { Account } from './account.js';
import { labelled, type Line, quotation } from './lines.js';
import { type Phase, phaseOf, withRevisions } from './phases.js';
import { causeInNotes } from './summary.js';

const MAX_QUOTES = 4;
/** Later readings belong to the search for the cause. */
const DESCRIBED_WITHIN = 14;

export function problemOf(account: Account): Line[] {
  return quotes(descriptionOf(account), account);
}

function descriptionOf({ story, ranked, snapshot }: Account): Statement[] {
  const { onset, statements } = story;
  if (!onset) return [];
  const opening = statements.slice(statements.indexOf(onset)).slice(0, DESCRIBED_WITHIN);
  const trouble = new Set([...onset.terms, ...termsOf(snapshot.room.title)]);
  // A second LOT that failed reads like a repeat of the first, and so may have found no place among the quotes.
  const isFailedTest = ({ signals }: Statement): boolean => signals.has('fault') && signals.has('deviation');
  const describes = (one: Statement): boolean =>
    !one.signals.has('normal') &&
    (one.signals.has('deviation') ||
      countShared(one.terms, trouble) > 0 ||
      (one.message.sender_id === onset.message.sender_id && one.signals.has('measurement')));
  const symptoms = [...new Set([...ranked.filter(describes), ...opening.filter(isFailedTest)])].filter(
    (one) =>
      isIn(one, story, 'symptom', 'measurement') && opening.includes(one) && precedesExplanation(one, story),
  );
  return [onset, ...symptoms].slice(0, MAX_QUOTES);
}

function precedesExplanation({ message }: Statement, { cause, finding, fix }: Story): boolean {
  return [cause, finding, fix].every((point) => !point || message.seq < point.message.seq);
}

/** A hold is told with whatever became of it. */
export function containmentOf(account: Account): Line[] {
  const { story, quoted, words } = account;
  const steps = new Map<Statement, Phase>([
    ...inPhases(account, 'containment')
      .filter(({ signals }) => !hasAny(signals, 'normal', 'discovery'))
      .slice(0, MAX_QUOTES)
      .map((one) => [one, 'containment'] as const),
    ...inPhases(account, 'disposition').map((one) => [one, 'disposition'] as const),
  ]);
  return Array.from(withRevisions(steps, story, quoted), ([statement, phase]) =>
    labelled(words.phases[phase], quotation(statement, account), words),
  );
}

/** What was ruled out, measured and found wrong, none of which is called a cause. */
export function investigationOf(account: Account): Line[] {
  const { story, words } = account;
  const told = new Set([
    ...descriptionOf(account),
    ...escapesIn(story),
    ...gapsInRulesIn(story),
    provenFinding(account),
  ]);
  const best = (phase: Phase, candidates = inPhases(account, phase)): [Statement, Phase][] =>
    candidates
      .filter((one) => !told.has(one) && !story.rebuttals.has(one))
      // A repair is no finding, and in 「是 96 條，不是 84」 nothing is ruled out.
      .filter((one) => !one.signals.has('done') && one.withdrawn.length === 0)
      .slice(0, MAX_QUOTES)
      .map((one) => [one, phase]);
  const searched = (...phases: Phase[]): Statement[] =>
    inPhases(account, ...phases).filter(
      (one) =>
        one.message.seq > (story.onset?.message.seq ?? Infinity) &&
        precedesExplanation(one, story) &&
        !isNoResult(one),
    );
  // A reply that is quoted without its question does not say what was checked.
  const cleared = searched('other').filter(
    ({ signals, message, prompt }) => signals.has('normal') && (message.reply_to_seq === null || prompt),
  );
  const readings = searched('measurement', 'symptom').filter(({ signals }) =>
    hasAny(signals, 'deviation', 'discovery'),
  );
  return [
    ...best('inquiry', [...inPhases(account, 'inquiry'), ...cleared]),
    ...best('measurement', readings),
    ...best('finding'),
  ]
    .sort(([a], [b]) => bySeq(a, b))
    .map(([statement, phase]) => labelled(words.phases[phase], quotation(statement, account), words));
}

export function causeOf(account: Account): Line[] {
  const { story, words } = account;
  const noted = causeInNotes(account);
  if (noted) return [labelled(words.notes, { ...noted, text: words.quoted(noted.text) }, words)];
  if (story.cause) return quotes([story.cause], account);
  const finding = provenFinding(account);
  return finding ? [labelled(words.phases.finding, quotation(finding, account), words)] : [];
}

/** Few rooms say "the cause is". A finding serves when it is told as the explanation, or putting it right ended the trouble. */
function provenFinding(account: Account): Statement | undefined {
  const { cause, finding, fix, recovery } = account.story;
  if (cause || !finding || causeInNotes(account)) return undefined;
  const tellsOfEscapeAlone = escapesIn(account.story).includes(finding) && !finding.signals.has('damage');
  if (finding === fix || tellsOfEscapeAlone) return undefined;
  const remedy = remedyOf(account);
  const wasPutRight = remedy !== undefined && countShared(remedy.terms, finding.terms) > 0;
  const isOver = recovery !== undefined || account.closure !== null;
  return hasAny(finding.signals, 'link', 'revelation') || (wasPutRight && isOver) ? finding : undefined;
}

export function escapeOf(account: Account): Line[] {
  return quotes(escapesIn(account.story).slice(-MAX_QUOTES), account);
}

export function gapInRulesOf(account: Account): Line[] {
  return quotes(gapsInRulesIn(account.story).slice(-MAX_QUOTES), account);
}

export function correctionOf(account: Account): Line[] {
  const remedy = remedyOf(account);
  return quotes(remedy ? [remedy] : [], account);
}

/** The fix, unless it only works round the trouble or nobody knows what it fixed. */
function remedyOf({ story: { cause, finding, fix }, closure }: Account): Statement | undefined {
  const explanation = cause ?? finding;
  if (!fix || !explanation || isStopgap(fix) || isPlan(fix)) return undefined;
  return closure || countShared(fix.terms, explanation.terms) > 0 ? fix : undefined;
}

/** Only what followed the fix can show that it worked. */
export function verificationOf(account: Account): Line[] {
  const { proof, recovery, setback } = account.story;
  const since = Math.max(remedyOf(account)?.message.seq ?? Infinity, setback?.message.seq ?? 0);
  const results = [...new Set([proof, ...inPhases(account, 'check'), recovery])]
    .filter((one) => one !== undefined)
    .filter((one) => one.message.seq > since && one.signals.has('normal') && !isNoResult(one));
  return quotes(results.slice(0, MAX_QUOTES), account);
}

export function preventionOf(account: Account): Line[] {
  const { cause, finding } = account.story;
  // Until something is found wrong, what follows is more investigation.
  if (!cause && !finding) return [];
  const measures = inPhases(account, 'followUp').filter(({ signals }) => signals.has('prevention'));
  // Most are promises, and the label claims no more.
  const { words } = account;
  return quotes(measures.slice(0, MAX_QUOTES), account).map((line) =>
    labelled(words.phases.followUp, line, words),
  );
}

/** In the room's order. */
export function quotes(statements: Statement[], account: Account): Line[] {
  return statements.toSorted(bySeq).map((statement) => quotation(statement, account));
}

/** The most important first. */
function inPhases({ ranked, story }: Account, ...phases: Phase[]): Statement[] {
  return ranked.filter((statement) => isIn(statement, story, ...phases));
}

function isIn(statement: Statement, story: Story, ...phases: Phase[]): boolean {
  return phases.some((phase) => phase === phaseOf(statement, story));
}

function isNoResult(statement: Statement): boolean {
  return (
    isQuestion(statement) || hasAny(statement.signals, 'guess', 'intent', 'request', 'impact', 'disposition')
  );
}

function bySeq(a: Statement, b: Statement): number {
  return a.message.seq - b.message.seq;
}
