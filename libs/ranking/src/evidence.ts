import { BANTER, ERRAND, FIRST_PERSON, TOTALITY } from './cues/conversation.js';
import { CLOCK_TIME, LATER } from './cues/time.js';
import { firstMentionsOfLots } from './lots.js';
import type { Rebuttals } from './rebuttals.js';
import { hasAny, weightOf } from './signals.js';
import { isQuestion, type Statement, versionsOf } from './statement.js';
import { fold } from './text/fold.js';
import { widthOf } from './text/split.js';
import { figuresIn, wordsIn } from './text/terms.js';
import type { Clue, ContentClue, PlaceClue, WordingClue } from './weight-table.js';

/** What can be seen of a statement without knowing its trade. Each clue is a small number, or true or false. */
export type Evidence = Record<Clue, number | boolean>;

/** Beyond these, more of the same shows nothing more. */
const MAX_WIDTH = 50;
const MAX_WORDS = 24;
const MAX_FIGURES = 4;
/** The opening fades over this share of a room. */
const OPENING_SHARE = 1 / 12;
/** The closing is this last share of a room, up to a number of statements. */
const CLOSING_SHARE = 0.4;
const MAX_CLOSING = 60;
/** How many statements on each side are in the same stretch of talk. */
const NEARBY = 8;

const QUANTITY = /([a-z]{3,20}|\p{sc=Han}{2})? ?\d[\d.,]{0,12} ?([a-z%]{1,20}|\p{sc=Han})?/gu;

/** Where a term is used. */
interface Usage {
  first: Statement;
  count: number;
  /** In how many statements that tell of the trouble or of what was done about it. */
  atWork: number;
}

export function evidenceOf(statements: readonly Statement[], rebuttals: Rebuttals): Map<Statement, Evidence> {
  const usage = usageOf(statements);
  const lots = firstMentionsOfLots(statements);
  const measured = new Set(statements.slice(0, statements.length / 2).flatMap(quantitiesOf));
  const widths = statements.map(lengthOf).sort((a, b) => a - b);
  const usualLength = widths[Math.floor(widths.length / 2)] ?? 1;

  return new Map(
    statements.map((statement, index) => [
      statement,
      {
        base: 1,
        length: Math.log2(lengthOf(statement)),
        lengthForTheRoom: Math.log2(lengthOf(statement) / usualLength),
        newLot: lots.has(statement),
        doubted: rebuttals.has(statement),
        measuredAgain:
          index > statements.length / 2 && quantitiesOf(statement).some((one) => measured.has(one)),
        ...contentOf(statement, usage),
        ...placeOf(statement, index, statements),
        ...wordingOf(statement),
      },
    ]),
  );
}

/** How much it says, and how much of that is new to the room. */
function contentOf(statement: Statement, usage: ReadonlyMap<string, Usage>): Pick<Evidence, ContentClue> {
  const terms = allTermsOf(statement);
  const [words, figures] = [wordsIn(terms), figuresIn(terms)];
  const isNew = (term: string): boolean => usage.get(term)?.first === statement;
  const isTakenUp = (word: string): boolean => isNew(word) && (usage.get(word)?.count ?? 0) > 1;
  const isOfTheWork = (term: string): boolean => (usage.get(term)?.atWork ?? 0) > Number(isWork(statement));
  return {
    words: amount(words.length, MAX_WORDS),
    wordsTakenUp: amount(words.filter(isTakenUp).length, MAX_WORDS),
    wordsOfTheWork: amount([...terms].filter(isOfTheWork).length, MAX_WORDS),
    figure: figures.length > 0,
    newFigures: amount(figures.filter(isNew).length, MAX_FIGURES),
    shareOfFigures: figures.length / Math.max(1, terms.size),
  };
}

/** Where it stands in the story, and what is said around it. */
function placeOf(
  statement: Statement,
  index: number,
  statements: readonly Statement[],
): Pick<Evidence, PlaceClue> {
  const { message, signals, terms } = statement;
  const position = index / Math.max(1, statements.length - 1);
  const middle = 1 - 2 * Math.abs(position - 0.5);
  const [previous, next] = [statements[index - 1], statements[index + 1]];
  const isOwn = (one: Statement | undefined): one is Statement =>
    one?.message.sender_id === message.sender_id;
  const nearby = statements.slice(Math.max(0, index - NEARBY), index + NEARBY + 1);
  const ownNeighbours = [previous, next].filter(isOwn);
  // Most readings that are taken in the search for a cause show only that something else is in order.
  const isProbe = figuresIn(terms).length > 0 && !hasAny(signals, 'deviation', 'containment');
  return {
    opening: Math.exp(-position / OPENING_SHARE),
    middle,
    closing: Math.max(0, 1 - (1 - position) / Math.min(CLOSING_SHARE, MAX_CLOSING / statements.length)),
    openingFigure: figuresIn(terms).length > 0 ? Math.exp(-position / OPENING_SHARE / 2) : 0,
    midwayReading: isProbe ? middle : 0,
    beforeRestart: statements.slice(index + 1, index + 3).some((one) => one.signals.has('resumed')),
    answers: previous !== undefined && isQuestion(previous),
    drawsQuestion: next !== undefined && isQuestion(next),
    continues: isOwn(previous),
    goesOn: isOwn(next),
    midBurst: ownNeighbours.length === 2,
    cuesInBurst: amount(Math.max(0, ...ownNeighbours.map((one) => weightOf(one.signals))), Infinity),
    busySpeaker: amount(nearby.filter(isOwn).length - 1, NEARBY),
  };
}

/** What its tone and its cues say it is. */
function wordingOf({ quote, signals }: Statement): Pick<Evidence, WordingClue> {
  const text = fold(quote);
  return {
    banter: BANTER.test(text),
    firstPerson:
      FIRST_PERSON.test(text) && !hasAny(signals, 'containment', 'done', 'disposition', 'prevention'),
    errand: ERRAND.test(text),
    request: signals.has('request'),
    unsure: hasAny(signals, 'guess', 'question'),
    totality: TOTALITY.test(text),
    clockTime: CLOCK_TIME.test(text),
    timedStep: CLOCK_TIME.test(text) && hasAny(signals, 'stopped', 'containment', 'resumed'),
    laterDate: LATER.test(text),
    cues: amount(weightOf(signals), Infinity),
    fault: signals.has('fault'),
    damage: signals.has('damage'),
    explains: hasAny(signals, 'cause', 'link', 'revelation'),
    causeUnknown: signals.has('unknownCause'),
    containment: hasAny(signals, 'containment', 'stopped'),
    done: hasAny(signals, 'done', 'deed'),
    normal: signals.has('normal'),
    disposition: hasAny(signals, 'disposition', 'dispositionRefused'),
    prevention: signals.has('prevention'),
  };
}

function usageOf(statements: readonly Statement[]): Map<string, Usage> {
  const usage = new Map<string, Usage>();
  for (const statement of statements) {
    for (const term of allTermsOf(statement)) {
      const { first, count, atWork } = usage.get(term) ?? { first: statement, count: 0, atWork: 0 };
      usage.set(term, { first, count: count + 1, atWork: atWork + Number(isWork(statement)) });
    }
  }
  return usage;
}

/** What its figures are of, or in: the word or the pair of characters on each side of one. */
function quantitiesOf({ quote }: Statement): string[] {
  return Array.from(fold(quote).matchAll(QUANTITY)).flatMap(([, name, unit]) =>
    [name ?? [], unit ?? []].flat(),
  );
}

function isWork({ signals }: Statement): boolean {
  return hasAny(signals, 'fault', 'damage', 'deviation', 'containment', 'done', 'disposition', 'prevention');
}

function allTermsOf(statement: Statement): Set<string> {
  return new Set(versionsOf(statement).flatMap(({ terms }) => [...terms]));
}

function lengthOf(statement: Statement): number {
  const said = versionsOf(statement).map(({ quote }) => quote);
  return Math.min(MAX_WIDTH, widthOf(said.join('')));
}

/** Each further one counts for less. */
function amount(count: number, most: number): number {
  return Math.log2(1 + Math.min(count, most));
}
