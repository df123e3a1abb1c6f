import { ERRATUM } from './cues/stance.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement, versionsOf } from './statement.js';
import { fold } from './text/fold.js';
import { countShared, termsOf, wordsIn } from './text/terms.js';

/** How many statements back an original is looked for. */
const LOOK_BACK = 200;
/** With no word in common, a correction is about its speaker's last figure, or last words, within this many messages. */
const FIGURE_WITHIN = 10;
const WORDS_WITHIN = 3;
/** To be taken as correcting someone else, it must share this many terms with them. */
const MIN_SHARED_WITH_ANOTHER = 2;
/** Past this many, further corrections of one statement stand by themselves, which keeps the work linear. */
const MAX_VERSIONS = 8;

const FIGURE = /\d+(?:[.:]\d+)*/g;
const UNIT = /(?<![\w-])\d+(?:\.\d+)? ?((?:k?gf?|[mu]m|pcs|ea)\b|[%°顆颗片件支箱捲卷桶噸吨克度])/g;
const BARE_FIGURE = /^[^\p{L}\d]{0,3}(?:应该?)?[是为]? ?\d/u;
const OWN_SLIP = /我|错|\bi\b/;
const REJECTED_FIGURE = /(?:不是|而非|(?<![a-z])not) ?[a-z]{0,4}-?(\d+(?:[.:]\d+)*)/;

/** It opens as a correction and goes on to say what is right. */
function isCorrection(statement: Statement): boolean {
  const text = fold(statement.quote);
  // The quote has lost the apology that marks "sorry, 73 not 37" as one.
  const opensAsOne = ERRATUM.test(text) || ERRATUM.test(fold(statement.message.content));
  if (!opensAsOne || isQuestion(statement)) return false;
  return /\d/.test(text) || /\p{L}{2}/u.test(text.replace(ERRATUM, ''));
}

/**
 * Makes one statement of each correction and its original, so that nothing can quote either alone.
 * A correction with no original is left out unless it is pinned, since nobody could tell what it is about.
 */
export function withCorrections(statements: readonly Statement[]): Statement[] {
  const read: Statement[] = [];
  for (const statement of statements) {
    if (!isCorrection(statement)) {
      read.push(statement);
      continue;
    }
    const recent = read.splice(-LOOK_BACK);
    const original = originalOf(statement, recent);
    if (!original) read.push(...recent, ...(statement.message.pinned ? [statement] : []));
    else if (versionsOf(original).length >= MAX_VERSIONS) read.push(...recent, statement);
    else if (swapsFigure(statement, original)) {
      const amend = (one: Statement): Statement =>
        one === original || repeatsError(one, original, statement) ? amended(one, statement) : one;
      read.push(...recent.map(amend));
    } else {
      const replacement = { ...statement, withdrawn: versionsOf(original) };
      read.push(...recent.filter((one) => one !== original), replacement);
    }
  }
  return read;
}

function originalOf(correction: Statement, recent: Statement[]): Statement | undefined {
  const { reply_to_seq, sender_id, seq } = correction.message;
  const repliedTo = recent.find((one) =>
    versionsOf(one).some(({ seqs }) => reply_to_seq !== null && seqs.includes(reply_to_seq)),
  );
  if (repliedTo) return repliedTo;

  const own = recent.filter(({ message }) => message.sender_id === sender_id);
  const rejected = rejectedFigureOf(correction);
  const statesIt = (one: Statement): boolean => rejected !== undefined && figuresOf(one).includes(rejected);
  const misstated = own.findLast(statesIt) ?? recent.findLast(statesIt);
  if (misstated) return misstated;

  const text = fold(correction.quote);
  const rest = text.replace(ERRATUM, '');
  const saidWithin = (within: number): Statement[] =>
    own.filter((one) => seq - (versionsOf(one).at(-1)?.seqs.at(-1) ?? 0) <= within);
  const lastFigure = /\d/.test(text)
    ? saidWithin(FIGURE_WITHIN).findLast((one) => figuresOf(one).length > 0)
    : undefined;
  // In 打錯 是8400 忘了扣報廢 the other words give the reason for the slip, not its subject.
  if (lastFigure && BARE_FIGURE.test(rest)) return lastFigure;

  const subject = termsOf(rest);
  const units = unitsOf(correction);
  const inSameUnit = own.filter((one) => unitsOf(one).some((unit) => units.includes(unit)));
  return (
    closestTo(subject, inSameUnit, 0) ??
    closestTo(subject, own, 1) ??
    (OWN_SLIP.test(text) ? undefined : closestTo(subject, recent, MIN_SHARED_WITH_ANOTHER)) ??
    lastFigure ??
    saidWithin(WORDS_WITHIN).at(-1)
  );
}

/** The later of two equals wins. */
function closestTo(subject: Set<string>, candidates: Statement[], least: number): Statement | undefined {
  const shared = ({ terms }: Statement): number => countShared(subject, terms);
  return candidates
    .filter((candidate) => shared(candidate) >= least)
    .reverse()
    .sort((a, b) => shared(b) - shared(a))[0];
}

/** It changes a number and leaves the rest standing. Any other correction overturns its original. */
function swapsFigure(correction: Statement, original: Statement): boolean {
  const { signals } = correction;
  const stated = figuresOf(original);
  return (
    stated.length > 0 &&
    figuresOf(correction).some((figure) => !stated.includes(figure)) &&
    !hasAny(signals, 'cause', 'link', 'revelation') &&
    (!signals.has('normal') || original.signals.has('normal'))
  );
}

/** Someone passed the wrong figure on before it was put right. */
function repeatsError(statement: Statement, original: Statement, correction: Statement): boolean {
  const rejected = rejectedFigureOf(correction);
  if (rejected === undefined || versionsOf(statement).length >= MAX_VERSIONS) return false;
  const isDistinctive =
    rejected.length > 2 || wordsIn(statement.terms).some((word) => original.terms.has(word));
  return isDistinctive && figuresOf(statement).includes(rejected);
}

function amended(original: Statement, correction: Statement): Statement {
  return { ...original, corrections: [...original.corrections, correction] };
}

function rejectedFigureOf({ quote }: Statement): string | undefined {
  return REJECTED_FIGURE.exec(withoutSeparators(quote))?.[1];
}

function figuresOf(statement: Statement): string[] {
  return versionsOf(statement).flatMap(({ quote }) => withoutSeparators(quote).match(FIGURE) ?? []);
}

function unitsOf({ quote }: Statement): string[] {
  return [...withoutSeparators(quote).matchAll(UNIT)].map(([, unit = '']) => unit);
}

function withoutSeparators(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\d),(?=\d{3})/g, '');
}
