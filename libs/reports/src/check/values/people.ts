import { pattern } from '../text/patterns.js';
import {
  DEED,
  FIRST_NAMES,
  GIVEN_NAME_CHARACTERS,
  JOB_WORDS,
  SURNAMES,
  TITLE,
  WORD_LIKE_SURNAMES,
} from './names.js';
import type { Roster } from './roster.js';
import type { Found, Scanner } from './scanner.js';
import type { Person, Span } from './value.js';

const SURNAME = `[${[...SURNAMES.keys()].join('')}]`;
const GIVEN = `[${GIVEN_NAME_CHARACTERS}]`;

const TITLED = pattern`(?<surname>${SURNAME})姓?(?<title>${TITLE})`;
const FULL_NAME = pattern`(?<surname>${SURNAME})(?=(?<given>\p{sc=Han}{1,2}))`;
const NICKNAME = pattern`阿${GIVEN}|[小老](?![${WORD_LIKE_SURNAMES}])${SURNAME}|小${GIVEN}(?=${DEED})`;
const LATIN_WORD = pattern`(?<![\p{sc=Latin}\d-])\p{sc=Latin}{2,20}(?:-\p{sc=Latin}{2,20})?(?![\p{sc=Latin}\d])`;

/** What comes before a name in running text. */
const OPENING = new RegExp(
  `(?:^|[^\\p{sc=Han}]|[由经请与和及给向同后并为是员师长理任管保备程务]|通知|联系|联络|指示|要求)$`,
  'u',
);
const DEED_FOLLOWS = new RegExp(`^(?:${DEED}|${TITLE})`, 'u');
const LATIN_TITLE =
  /\b(?:mr|mrs|ms|dr|engineer|manager|supervisor|operator|technician|inspector|chief|leader)\.? $/;
const LATIN_DEED = /^ (?:[a-z]{3,}ed|found|said|took|sent|told|put|ran|held|saw|gave|made|set)\b/;

/** The room's own people, however they are called. */
export function readMembers(scanner: Scanner, roster: Roster): void {
  scanner.take(roster.aliases, (found) => {
    const named = person(found.text, roster.called(found.text), found);
    // "will" and "mark" are names only with a capital, which a chat often does without.
    if (/^[a-z]+$/.test(found.text)) {
      if (!scanner.folded.isCapital(found.start)) return [{ ...named, doubtful: true }];
      return [withOtherSurname(found, scanner, roster) ?? named];
    }
    // 陳志明 is not 林志明.
    const surname = found.before.slice(-1);
    const isAnother =
      SURNAMES.has(surname) &&
      !WORD_LIKE_SURNAMES.replace(/[黄张周许何曾叶高]/g, '').includes(surname) &&
      named.candidates.every(
        (one) => one.length === found.text.length + 1 && !roster.surnamed(surname).includes(one),
      );
    return [isAnother ? person(surname + found.text, [], { start: found.start - 1, end: found.end }) : named];
  });
  scanner.take(TITLED, (found) => {
    const { surname = '', title } = found.groups;
    const candidates = roster.surnamed(surname, title);
    const isName = OPENING.test(found.before) && found.text !== '施工';
    return isName || (candidates.length > 0 && !WORD_LIKE_SURNAMES.includes(surname))
      ? [person(found.text, candidates, found)]
      : null;
  });
}

/** Names that are not on the roster, as far as their form gives them away. */
export function readStrangers(scanner: Scanner, roster: Roster): void {
  scanner.take(FULL_NAME, hanStranger);
  scanner.take(NICKNAME, (found) => (OPENING.test(found.before) ? [person(found.text, [], found)] : null));

  let readTo = 0;
  scanner.take(LATIN_WORD, (found) => {
    const words = found.start < readTo ? [] : capitalisedFrom(found.start, scanner);
    const name = words.join(' ');
    const span = { start: found.start, end: found.start + name.length };
    if (words.length === 0) return null;
    readTo = span.end;

    const candidates = words.flatMap((word) => roster.surnamed(word));
    const isActing = LATIN_DEED.test(scanner.folded.text.slice(span.end, span.end + 24));
    const isIntroduced = LATIN_TITLE.test(found.before);
    const isSurname = words.some((word) => ROMANISED.has(word)) && name !== 'he';
    if (isSurname && (isActing || isIntroduced || words.length > 1 || /\bby $/.test(found.before)))
      return [person(name, candidates, span)];
    const isName = FIRST_NAMES.has(found.text) || isIntroduced || (words.length > 1 && isActing);
    return isName ? [person(name, [], span)] : null;
  });
}

const ROMANISED = new Set([...SURNAMES.values()].flat());

function hanStranger({ start, before, after, groups: { surname = '', given = '' } }: Found): Person[] | null {
  const likely = Array.from(given, (character) => GIVEN_NAME_CHARACTERS.includes(character));
  const isPlain = !WORD_LIKE_SURNAMES.includes(surname);
  const opens = OPENING.test(before);
  const actsAfter = (length: number): boolean => DEED_FOLLOWS.test(after.slice(length));
  const ofLength = (length: number): Person[] => [
    person(surname + given.slice(0, length), [], { start, end: start + 1 + length }),
  ];
  if (likely[0] && likely[1] && (isPlain || opens || actsAfter(2))) return ofLength(2);
  if (likely[0] && opens && actsAfter(1) && (isPlain || surname === '张')) return ofLength(1);
  return given.length === 2 && likely.includes(true) && isPlain && opens && actsAfter(2) ? ofLength(2) : null;
}

/** Tom Walker is not Tom Becker. */
function withOtherSurname({ start, text }: Found, scanner: Scanner, roster: Roster): Person | undefined {
  const [, next] = capitalisedFrom(start, scanner);
  const hasSurname = roster.called(text).every((one) => one.toLowerCase().startsWith(`${text} `));
  if (next === undefined || !hasSurname) return undefined;
  const name = `${text} ${next}`;
  return person(name, [], { start, end: start + name.length });
}

/** Up to three words in a row that are written like This. */
function capitalisedFrom(start: number, { rest, folded }: Scanner): string[] {
  const words: string[] = [];
  for (let at = start; words.length < 3 && folded.isCapital(at) && !folded.isCapital(at + 1);) {
    const word = /^\p{sc=Latin}{2,}(?:-\p{sc=Latin}+)?/u.exec(rest.slice(at, at + 42))?.[0];
    if (word === undefined || JOB_WORDS.has(word)) break;
    words.push(word);
    at += word.length + 1;
    if (rest[at - 1] !== ' ') break;
  }
  return words;
}

function person(name: string, candidates: string[], { start, end }: Span): Person {
  return { kind: 'person', start, end, name, candidates };
}
