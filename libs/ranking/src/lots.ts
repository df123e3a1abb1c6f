import { type Statement, versionsOf } from './statement.js';
import { fold } from './text/fold.js';

const TOKEN = /[a-z\d]+(?:[-_][a-z\d]+)*/g;
/** Machines are numbered with fewer digits than this. */
const MIN_DIGITS = 4;
const REACH = 12;

const NAMED_BEFORE = /(?:(?<![a-z])(?:lot|batch)(?: no\.?| id)?|批号|批次)[ :#]{0,2}$/;
const LETTERED = /^\d*[a-z]+[-_]?\d|^\d+[-_][a-z]+\d/;
const NUMBERED = /^\d{6,}[-_a-z]/;

/** The codes in a text that look like a LOT written in full, folded. */
export function lotsIn(text: string): string[] {
  const folded = fold(text);
  return Array.from(folded.matchAll(TOKEN)).flatMap(({ 0: token, index }) => {
    const digits = token.replace(/\D/g, '').length;
    const end = index + token.length;
    const isCalledOne =
      (digits > 2 && NAMED_BEFORE.test(folded.slice(Math.max(0, index - REACH), index))) ||
      (LETTERED.test(token) && (token.startsWith('lot') || /^ ?批/.test(folded.slice(end, end + 2))));
    const looksLikeOne = digits >= MIN_DIGITS && (LETTERED.test(token) || NUMBERED.test(token));
    return isCalledOne || looksLikeOne ? [token] : [];
  });
}

/** The statements in which a LOT is named for the first time. */
export function firstMentionsOfLots(statements: readonly Statement[]): Set<Statement> {
  const named = new Set<string>();
  return new Set(
    statements.filter((statement) => {
      const known = named.size;
      for (const { quote } of versionsOf(statement)) for (const lot of lotsIn(quote)) named.add(lot);
      return named.size > known;
    }),
  );
}
