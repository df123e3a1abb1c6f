import { pattern } from '../text/patterns.js';
import { JOB_WORDS, OPENING, SPEECH, SURNAME, SURNAMES, TITLE } from './names.js';
import type { Roster } from './roster.js';
import type { Found, Scanner } from './scanner.js';
import type { Person, Span } from './value.js';

const TITLED = pattern`(?<surname>${SURNAME})姓?(?<title>${TITLE})`;
/** Surnames that as often end the word before: 任何工程師, 製程主管, 對方經理. */
const WORD_ENDINGS = '何程方余曾高施连周金温';

/** The room's own people, however they are called, and anyone called by a surname and a title. */
export function readMembers(scanner: Scanner, roster: Roster): void {
  scanner.take(roster.aliases, (found) => {
    const named = {
      ...person(found.text, roster.called(found.text), found),
      speaks: SPEECH.test(found.after),
    };
    if (!/^[a-z]+$/.test(found.text)) return [underOtherSurname(found, roster) ?? named];
    // "will" and "mark" are names only with a capital, which a chat often does without.
    if (!scanner.folded.isCapital(found.start)) return [{ ...named, doubtful: true }];
    return [withOtherSurname(found, scanner, roster) ?? named];
  });
  scanner.take(TITLED, (found) => {
    const { surname = '', title = '' } = found.groups;
    const candidates = roster.surnamed(surname, title);
    const isName = OPENING.test(found.before)
      ? found.text !== '施工'
      : !WORD_ENDINGS.includes(surname) && (candidates.length > 0 || title.length > 1);
    return isName ? [{ ...person(found.text, candidates, found), speaks: SPEECH.test(found.after) }] : null;
  });
}

/** 陳志明 is not 林志明. */
function underOtherSurname({ start, end, text, before }: Found, roster: Roster): Person | undefined {
  const surname = before.slice(-1);
  const isSurname =
    SURNAMES.has(surname) && (!WORD_ENDINGS.includes(surname) || OPENING.test(before.slice(0, -1)));
  const isGivenName =
    text.length === 2 && !/^[阿小老]/.test(text) && roster.called(text).every((one) => one.length === 3);
  return isSurname && isGivenName ? person(surname + text, [], { start: start - 1, end }) : undefined;
}

/** Tom Walker is not Tom Becker. */
function withOtherSurname({ start, text }: Found, scanner: Scanner, roster: Roster): Person | undefined {
  const [, next] = capitalisedFrom(start, scanner);
  const surnames = roster
    .called(text)
    .map((one) => new RegExp(`^${text} ([a-z]{2,})`).exec(one.toLowerCase())?.[1]);
  if (next === undefined || surnames.some((surname) => surname === undefined || surname === next))
    return undefined;
  const name = `${text} ${next}`;
  return person(name, [], { start, end: start + name.length });
}

/** Up to three words in a row that are written like This. */
export function capitalisedFrom(start: number, { rest, folded }: Scanner): string[] {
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

export function person(name: string, candidates: string[], { start, end }: Span): Person {
  return { kind: 'person', start, end, name, candidates };
}
