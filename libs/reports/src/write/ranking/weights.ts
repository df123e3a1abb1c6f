import { isYesOrNo } from './answers.js';
import { PRESSURE } from './cues/conversation.js';
import type { Plot } from './plot.js';
import { subjectsOf, threadsOf } from './recurring-words.js';
import { isRecital, readBacksOf } from './routine-talk.js';
import { hasAny, type Signals, signalsOf, weightOf } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';
import { widthOf } from './text/split.js';
import { countShared, wordsIn } from './text/terms.js';

/** How much each statement tells, before it is compared with the others chosen. */
export type Weights = ReadonlyMap<Statement, number>;

const CAPTION_BONUS = 1;
const REPLIED_TO_BONUS = 0.5;
const READ_BACK_BONUS = 1;
/** Trouble reported soon after the onset is what the incident is; later trouble is often a side matter. */
const EARLY_TROUBLE_BONUS = 2;
const EARLY_STATEMENTS = 50;
/** A decision that is forced by grave trouble is where an incident turns. */
const CRISIS_BONUS = 3;
const FOLLOW_UP_BONUS = 1.5;
/** The most that each kind of evidence from a statement's words can add. */
const MAX_WORD_BONUS = 1.5;
/** People write at more than their usual length when they have something to explain, in any vocabulary. */
const MAX_SUBSTANCE = 3.5;
/** For a guess, a question, routine talk, impatience, an explanation that did not hold, or talk from before the trouble. */
const ASIDE_FACTOR = 0.5;
/** What is asked for may not happen. When it does, someone usually says so. */
const REQUEST_FACTOR = 0.7;
/** With no cue at all, a long remark is as often chatter as news. */
const UNCUED_FACTOR = 0.8;
/** Beyond this a quote costs the reader more than its signals repay. */
const COMFORTABLE_WIDTH = 60;
/** A sentence that is abandoned for another, or cut short. */
const BROKEN_OFF = /[a-z] - (?:The|We|I|It)\b|- -$/;

export function weigh(statements: readonly Statement[], plot: Plot): Weights {
  const repliedTo = new Set(statements.map(({ message }) => message.reply_to_seq));
  const threads = threadsOf(statements);
  const widths = statements.map(proseWidthOf).sort((a, b) => a - b);
  const usualWidth = Math.max(1, widths[Math.floor(widths.length / 2)] ?? 0);
  const subjects = subjectsOf(statements);
  const readBacks = readBacksOf(statements);
  const readBack = new Set(readBacks.values());
  const explanation = new Set((plot.cause ?? plot.finding)?.terms);
  const onsetIndex = plot.onset ? statements.indexOf(plot.onset) : 0;

  return new Map(
    statements.map((statement, index) => {
      const { message, signals, terms, quote } = statement;
      const earlyTrouble =
        index - onsetIndex < EARLY_STATEMENTS && hasAny(signals, 'fault', 'damage', 'deviation');
      const followsUp =
        message.seq > (plot.fix?.message.seq ?? Infinity) && hasAny(signals, 'normal', 'measurement', 'plan');
      const weight =
        weightOf(signals) +
        answeredWeight(statement) +
        Math.max(0, ...statement.withdrawn.map((earlier) => weightOf(earlier.signals))) +
        Math.min(MAX_SUBSTANCE, 1.5 * Math.log2(1 + proseWidthOf(statement) / usualWidth)) +
        Math.min(MAX_WORD_BONUS, wordsIn(terms).filter((word) => threads.has(word)).length / 2) +
        Math.min(MAX_WORD_BONUS, countShared(terms, subjects) / 2) +
        Math.min(MAX_WORD_BONUS, countShared(terms, explanation) / 2) +
        (earlyTrouble ? EARLY_TROUBLE_BONUS : 0) +
        (signals.has('decision') && signals.has('grave') ? CRISIS_BONUS : 0) +
        (followsUp ? FOLLOW_UP_BONUS : 0) +
        (message.file_id === null ? 0 : CAPTION_BONUS) +
        (repliedTo.has(message.seq) ? REPLIED_TO_BONUS : 0) +
        (readBack.has(statement) ? READ_BACK_BONUS : 0);
      const aside =
        index < onsetIndex ||
        readBacks.has(statement) ||
        isRecital(statement) ||
        isUnsettled(statement) ||
        isImpatience(statement) ||
        plot.rebuttals.has(statement);
      const brevity = Math.min(1, Math.sqrt(COMFORTABLE_WIDTH / widthOf(quote)));
      return [statement, weight * brevity * (aside ? ASIDE_FACTOR : 1) * moodFactorOf(signals)];
    }),
  );
}

function moodFactorOf(signals: Signals): number {
  if (signals.has('request') && !hasAny(signals, 'decision', 'prevention', 'disposition'))
    return REQUEST_FACTOR;
  return weightOf(signals) === 0 ? UNCUED_FACTOR : 1;
}

/** A guess that comes with an observation is worth the observation. */
function isUnsettled(statement: Statement): boolean {
  const { signals, terms } = statement;
  const observes = terms.size > 7 && hasAny(signals, 'measurement', 'unknownCause', 'fault', 'damage');
  return isQuestion(statement) || BROKEN_OFF.test(statement.quote) || (signals.has('guess') && !observes);
}

function isImpatience({ quote, signals }: Statement): boolean {
  return PRESSURE.test(fold(quote)) && !hasAny(signals, 'measurement', 'code', 'fault', 'damage');
}

/** A yes or a no is worth as much as what was asked. */
function answeredWeight(statement: Statement): number {
  const { prompt } = statement;
  if (!prompt || !isQuestion(prompt) || !isYesOrNo(statement) || statement.terms.size > 6) return 0;
  return weightOf(signalsOf(prompt.quote.replace(/[?？嗎吗呢]|^\w+ /g, '')));
}

/** Without numbers, or a list of readings would outweigh any sentence. */
function proseWidthOf({ quote }: Statement): number {
  return widthOf(quote.replace(/\P{L}/gu, ''));
}
