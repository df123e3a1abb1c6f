import { asidesAmong } from './asides.js';
import * as conversation from './cues/conversation.js';
import * as incident from './cues/incident.js';
import * as stance from './cues/stance.js';
import { DEADLINE } from './cues/time.js';
import { presentPartsOf } from './present-action.js';
import { fold } from './text/fold.js';
import { clausesOf } from './text/split.js';

/** What a sentence can do for a report, and how much a reader needs each. */
const SIGNAL_WEIGHTS = {
  cause: 5,
  disposition: 3.5,
  resumed: 3.5,
  repair: 3,
  containment: 3,
  damage: 3,
  fault: 3,
  prevention: 3,
  lapse: 3,
  dispositionRefused: 2,
  deviation: 4,
  revelation: 3,
  decision: 3,
  reached: 2.5,
  grave: 2.5,
  link: 2,
  denial: 2.5,
  measurement: 2,
  unknownCause: 2,
  normal: 1.5,
  setback: 2,
  impact: 2,
  code: 2,
  discovery: 1,
  plan: 1,
  number: 1,
  retraction: 1,
  done: 0.5,
  deed: 1,
  persistence: 0,
  stopped: 0,
  intent: 0,
  request: 0,
  guess: 0,
  question: 0,
  offTopic: 0,
} as const;

export type Signal = keyof typeof SIGNAL_WEIGHTS;
export type Signals = ReadonlySet<Signal>;

/** Each further signal counts for less, so that a long message does not win by length alone. */
const DIMINISHING = 0.7;

/** How far a negation reaches, in characters. */
const REACH = 40;

/** 原因 軸承磨損 and 真正的原因，是…: a pause stands for the colon. */
const CAUSE_THEN_PAUSE =
  /^((?:根本|真正的?|主要)?(?:原因|真因|根因|主因))(?:, ?(?=就?是)| (?![我你他再等晚明要先请]))/;

export function signalsOf(sentence: string): Signals {
  const text = fold(sentence);
  const clauses = clausesOf(text.replace(CAUSE_THEN_PAUSE, '$1:')).map((clause) =>
    clause.replace(/[,;.。!~ ]{1,9}$/, ''),
  );
  const presentParts = presentPartsOf(clauses);
  const asides = asidesAmong(clauses);
  const byClause = clauses.map((clause, index) =>
    signalsOfClause(clause, presentParts[index] ?? '').filter(
      (signal) => !asides[index] || (signal !== 'guess' && signal !== 'question'),
    ),
  );
  const signals = new Set(byClause.flat());

  const repairAt = byClause.findIndex((found) => found.includes('done'));
  const isUnchanged = (found: Signal[], index: number): boolean =>
    index > repairAt &&
    found.includes('persistence') &&
    !found.includes('normal') &&
    stance.REGARDLESS.test(clauses[index] ?? '');
  if (repairAt !== -1 && byClause.some(isUnchanged)) signals.add('setback');
  // A later 會 or "will" usually tells of an effect, not of a plan.
  if (!byClause[0]?.includes('intent') || hasAny(signals, 'damage', 'fault')) signals.delete('intent');

  if (DEADLINE.test(text) && !signals.has('done') && signals.delete('repair')) signals.add('plan');

  const discarded = stance.DISCARDED_GUESS.exec(text);
  if (discarded && !stance.HEDGE.test(text.slice(discarded.index + discarded[0].length)))
    signals.delete('guess');

  // Doubt before or after the claim, unless in an aside, means that it establishes no cause.
  const isSupposed = clauses.some((clause, index) => !asides[index] && stance.CONDITION.test(clause));
  if (signals.has('question') || signals.has('guess') || isSupposed) {
    for (const claim of ['cause', 'link', 'discovery', 'revelation'] as const) signals.delete(claim);
  }
  const allWell = signals.has('normal') && !signals.has('fault');
  if (signals.has('measurement') && !allWell && incident.EXPECTATION.test(text)) signals.add('deviation');
  if (signals.has('unknownCause')) signals.delete('cause');
  return signals;
}

export function hasAny(signals: Signals, ...wanted: Signal[]): boolean {
  return wanted.some((signal) => signals.has(signal));
}

export function weightOf(signals: Signals): number {
  return [...signals]
    .map((signal): number => SIGNAL_WEIGHTS[signal])
    .sort((a, b) => b - a)
    .reduce((sum, weight, rank) => sum + weight * DIMINISHING ** rank, 0);
}

/** @param present the part of the clause that can tell of an answer to the incident. */
function signalsOfClause(clause: string, present: string): Signal[] {
  if (stance.QUESTION.test(clause)) {
    const aboutWork = [incident.FAULT, incident.DAMAGE, incident.CODE].some((cue) => cue.test(clause));
    return conversation.OFF_TOPIC.test(clause) && !aboutWork ? ['question', 'offTopic'] : ['question'];
  }

  const says = (cue: RegExp): boolean => polarity(cue, clause) === 'said';
  const denies = (cue: RegExp): boolean => polarity(cue, clause) === 'denied';
  const does = (cue: RegExp): boolean => polarity(cue, present) === 'said';

  const guess = stance.HEDGE.test(clause);
  const denial = stance.DENIAL.test(clause);
  const supposed = stance.CONDITION.test(clause);
  const intended = stance.PLAN.test(clause) && !clause.includes('已');
  const happened = !intended && !supposed && !guess;
  const noEffect = stance.NO_EFFECT.test(clause);
  const unknownCause = incident.ANY_CAUSE.test(clause) && stance.UNKNOWN.test(clause);

  const faultGone = [incident.FAULT, incident.DAMAGE].some(
    (cue) => denies(cue) || isFollowedBy(stance.GONE_AFTER, cue, clause),
  );
  const wrong = !faultGone && !supposed && !denial && !stance.FORECAST.test(clause);
  const fault = (wrong && says(incident.FAULT)) || denies(incident.NORMAL);
  const damage = wrong && says(incident.DAMAGE);
  const done =
    present.includes('已') || stance.DONE.test(present.slice(Math.max(0, present.search(incident.REPAIR))));
  const normal = happened && !fault && (faultGone || says(incident.NORMAL));
  // In 清洗紀錄正常 nothing is being cleaned.
  const repair =
    does(incident.REPAIR) &&
    happened &&
    (done || !normal) &&
    !isFollowedBy(stance.DESCRIBES_AFTER, incident.REPAIR, present);
  const containment = does(incident.CONTAINMENT) && !supposed;
  const persistence = happened && stance.PERSISTENCE.test(clause);

  const found: Record<Exclude<Signal, 'question' | 'deviation'>, boolean> = {
    cause: says(incident.CAUSE) && !denial,
    link: says(incident.LINK) && !denial,
    discovery: says(incident.DISCOVERY),
    revelation: says(incident.REVELATION) && !denial,
    unknownCause,
    fault,
    damage,
    denial: denial && !supposed,
    retraction: stance.RETRACTION.test(clause),
    setback: !supposed && (noEffect || ((fault || damage) && persistence)),
    persistence,
    containment,
    reached: containment && happened && conversation.REACHED.test(clause),
    grave: (fault || damage || containment) && incident.GRAVE.test(clause),
    decision: says(conversation.DECISION) && !supposed && !guess,
    deed: happened && does(conversation.DEED),
    intent: intended,
    request: conversation.REQUEST.test(clause),
    repair,
    plan: (says(incident.REPAIR) || says(incident.RESUMED)) && !happened,
    done: repair && done,
    normal,
    resumed: happened && does(incident.RESUMED),
    stopped: happened && does(incident.STOPPED),
    lapse: !supposed && stance.LAPSE.test(clause) && (damage || incident.REPAIR.test(clause)),
    disposition:
      does(incident.DISPOSITION) &&
      !supposed &&
      !stance.RULE.test(clause) &&
      !isFollowedBy(stance.MENTIONED_AFTER, incident.DISPOSITION, present),
    dispositionRefused: denies(incident.DISPOSITION) && !supposed,
    prevention: !noEffect && says(incident.PREVENTION),
    impact: incident.IMPACT.test(clause) && !conversation.PRESSURE.test(clause),
    measurement: incident.MEASUREMENT.test(clause),
    number: /\d\d/.test(clause) && !incident.MEASUREMENT.test(clause) && !incident.CODE.test(clause),
    code: incident.CODE.test(clause),
    guess,
    offTopic: conversation.OFF_TOPIC.test(clause),
  };
  return (Object.keys(found) as (keyof typeof found)[]).filter((signal) => found[signal]);
}

function polarity(cue: RegExp, clause: string): 'said' | 'denied' | 'absent' {
  const at = clause.search(cue);
  if (at === -1) return 'absent';
  return stance.NEGATION_BEFORE.test(clause.slice(Math.max(0, at - REACH), at)) ? 'denied' : 'said';
}

/** The cue occurs, and the sequel comes after it every time. */
function isFollowedBy(sequel: RegExp, cue: RegExp, clause: string): boolean {
  if (!cue.test(clause)) return false;
  const ends = Array.from(clause.matchAll(new RegExp(cue, 'g')), (match) => match.index + match[0].length);
  return ends.every((end) => sequel.test(clause.slice(end, end + REACH)));
}
