import type { Plot } from './plot.js';
import { hasAny, signalsOf, weightOf } from './signals.js';
import { isQuestion, isYesOrNo, type Statement } from './statements.js';
import { widthOf } from './text/split.js';
import { countShared, wordsIn } from './text/terms.js';

/** How much each statement tells, before it is compared with the others chosen. */
export type Weights = ReadonlyMap<Statement, number>;

const CAPTION_BONUS = 1;
const REPLIED_TO_BONUS = 0.5;
const ECHOED_BONUS = 1;
/** Trouble reported soon after the onset is what the incident is; later trouble is often a side matter. */
const EARLY_TROUBLE_BONUS = 2;
const EARLY_STATEMENTS = 50;
const FOLLOW_UP_BONUS = 1.5;
/** The most that each kind of evidence from a statement's words can add. */
const MAX_WORD_BONUS = 1.5;
/** People write at more than their usual length when they have something to explain, in any vocabulary. */
const MAX_SUBSTANCE = 3.5;
/** For a guess, a question, an echo, an explanation that did not hold, or talk from before the trouble. */
const ASIDE_FACTOR = 0.5;
/** Beyond this a quote costs the reader more than its signals repay. */
const COMFORTABLE_WIDTH = 60;

export function weigh(statements: readonly Statement[], plot: Plot): Weights {
  const repliedTo = new Set(statements.map(({ message }) => message.reply_to_seq));
  const threads = threadsOf(statements);
  const widths = statements.map(proseWidthOf).sort((a, b) => a - b);
  const usualWidth = Math.max(1, widths[Math.floor(widths.length / 2)] ?? 0);
  const echoes = echoesOf(statements);
  const echoed = new Set(echoes.values());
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
        Math.min(MAX_SUBSTANCE, 1.5 * Math.log2(1 + proseWidthOf(statement) / usualWidth)) +
        Math.min(MAX_WORD_BONUS, wordsIn(terms).filter((word) => threads.has(word)).length / 2) +
        Math.min(MAX_WORD_BONUS, countShared(terms, explanation) / 2) +
        (earlyTrouble ? EARLY_TROUBLE_BONUS : 0) +
        (followsUp ? FOLLOW_UP_BONUS : 0) +
        (message.file_id === null ? 0 : CAPTION_BONUS) +
        (repliedTo.has(message.seq) ? REPLIED_TO_BONUS : 0) +
        (echoed.has(statement) ? ECHOED_BONUS : 0);
      const aside =
        index < onsetIndex ||
        echoes.has(statement) ||
        isUnsettled(statement) ||
        plot.rebuttals.has(statement);
      const brevity = Math.min(1, Math.sqrt(COMFORTABLE_WIDTH / widthOf(quote)));
      return [statement, weight * brevity * (aside ? ASIDE_FACTOR : 1)];
    }),
  );
}

/** The least weight worth quoting. The longer the room, the more of its routine talk happens to carry a cue. */
export function noiseFloorOf(statementCount: number): number {
  return Math.min(7, Math.max(2.5, 3.5 * Math.log10(statementCount / 8)));
}

/** A guess that comes with an observation is worth the observation. */
function isUnsettled({ passages, signals, terms }: Statement): boolean {
  const onlyAsks = passages.every((passage) => passage.signals.has('question'));
  const observes = terms.size > 7 && hasAny(signals, 'measurement', 'unknownCause', 'fault', 'damage');
  return onlyAsks || (signals.has('guess') && !observes);
}

/** A yes or a no is worth as much as what was asked. */
function answeredWeight(statement: Statement): number {
  const { prompt } = statement;
  if (!prompt || !isQuestion(prompt) || !isYesOrNo(statement) || statement.terms.size > 6) return 0;
  return weightOf(signalsOf(prompt.quote.replace(/[?？嗎吗呢]|^\w+ /g, '')));
}

/** People repeat what matters to show that they heard it. Maps each such echo to what it repeats. */
function echoesOf(statements: readonly Statement[]): Map<Statement, Statement> {
  return new Map(
    statements.flatMap((statement, index) => {
      const { message, terms, signals } = statement;
      const original = statements
        .slice(Math.max(0, index - 2), index)
        .find(
          (earlier) =>
            earlier.message.sender_id !== message.sender_id &&
            !isQuestion(earlier) &&
            countShared(terms, earlier.terms) > terms.size * 0.7,
        );
      return original && !hasAny(signals, 'done', 'denial') ? [[statement, original] as const] : [];
    }),
  );
}

/** Without numbers, or a list of readings would outweigh any sentence. */
function proseWidthOf({ quote }: Statement): number {
  return widthOf(quote.replace(/\P{L}/gu, ''));
}

/** Words that the room comes back to without using them everywhere. Chatter seldom has any. */
function threadsOf(statements: readonly Statement[]): Set<string> {
  const counts = new Map<string, number>();
  for (const word of statements.flatMap(({ terms }) => wordsIn(terms)))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  const everywhere = Math.max(6, statements.length / 50);
  return new Set([...counts].filter(([, count]) => count > 1 && count <= everywhere).map(([word]) => word));
}
