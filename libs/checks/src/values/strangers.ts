import { pattern } from '../text/patterns.js';
import { isPlantCharacter, isPlantWord } from '../text/wording.js';
import {
  DEED,
  FIRST_NAMES,
  GIVEN_NAME_CHARACTERS,
  OPENING,
  SPEECH,
  SURNAME,
  SURNAMES,
  TITLE,
  WORD_LIKE_SURNAMES,
} from './names.js';
import { capitalisedFrom, person } from './people.js';
import type { Roster } from './roster.js';
import type { Found, Scanner } from './scanner.js';
import type { Person } from './value.js';

/** Who is in a room, and what else its people talk of: where they say 黃光, 黃光區 is nobody. */
export interface Company {
  roster: Roster;
  hasWord: (word: string) => boolean;
}

const GIVEN = `[${GIVEN_NAME_CHARACTERS}]`;
const HAN_NAME = pattern`${SURNAME}(?=\p{sc=Han})`;
const NICKNAME = pattern`阿${GIVEN}|[小老](?![${WORD_LIKE_SURNAMES}])${SURNAME}|小${GIVEN}(?=${DEED})`;
const CLOSING = new RegExp(`^(?:${DEED}|${TITLE}|[^\\p{sc=Han}]|$)`, 'u');

const LATIN_WORD = pattern`(?<![\p{sc=Latin}\d-])\p{sc=Latin}{2,20}(?:-\p{sc=Latin}{2,20})?(?![\p{sc=Latin}\d])`;
const LATIN_TITLE =
  /\b(?:mr|mrs|ms|dr|engineer|manager|supervisor|operator|technician|inspector|chief|leader)\.? $/;
const LATIN_DEED =
  /^ (?:(?:then|also|later) )?(?!showed|revealed|indicated|yielded|proved)(?:[a-z]{3,}ed|found|said|took|sent|told|put|ran|held|saw|gave|made|set|brought|will)\b/;
const ACTS_ON_SOMETHING = new RegExp(`${LATIN_DEED.source} (?:the|an?|all|that|lots?|\\d)`);
/** Opens a sentence with a capital, and does things, without being a person: Testing, Inspection, Results. */
const COMMON_NOUN =
  /(?:ing|ion|ment|ure|nce|sis|ty|metry|graphy|scopy|logy|[^aeiou]s|^(?:he|she|they|we|this|both|nobody|someone|staff|after|when|once|then))$/;
/** 以 Excel 記錄, 改用 Teflon */
const BEFORE_A_THING = /(?:(?<![所予加])以|[用于在]|透过|更换) ?$/;
/** 羅茨泵 and 沈澱池 begin like names, but no name ends so. */
const THING_ENDING = /[泵线池机器阀管槽炉板剂液油胶膜箱区厂室站架轮带网料件]/;
const ROMANISED = new Set([...SURNAMES.values()].flat());

const segmenter = new Intl.Segmenter('zh', { granularity: 'word' });

/** Names that are not on the roster, as far as their form gives them away. */
export function readStrangers(scanner: Scanner, company: Company): void {
  const isWord = (word: string): boolean => company.hasWord(word) || isPlantWord(word);
  scanner.take(HAN_NAME, (found) =>
    isWord(found.text + found.after.charAt(0)) ? null : hanName(found, scanner, isWord),
  );
  scanner.take(NICKNAME, (found) => (OPENING.test(found.before) ? [person(found.text, [], found)] : null));

  let readTo = 0;
  scanner.take(LATIN_WORD, ({ start, before }) => {
    const words = start < readTo ? [] : capitalisedFrom(start, scanner);
    const [first] = words;
    if (first === undefined) return null;
    const name = words.join(' ');
    const span = { start, end: start + name.length };
    readTo = span.end;

    const after = scanner.folded.text.slice(span.end, span.end + 24);
    const isTitled = LATIN_TITLE.test(before);
    const isAgent =
      isTitled ||
      LATIN_DEED.test(after) ||
      SPEECH.test(after) ||
      /(?:\b(?:by|asked|told|instructed|assigned|notified|informed)|由|请) ?$/.test(before);
    // Lin Chih-Ming may be the room's 林志明, but nothing says that Kevin Lin is.
    if (
      words.some((word) => ROMANISED.has(word)) &&
      name !== 'he' &&
      !FIRST_NAMES.has(first) &&
      (isAgent || words.length > 1)
    )
      return [
        person(
          name,
          words.flatMap((word) => company.roster.surnamed(word)),
          span,
        ),
      ];

    const isUnheardOf = !words.some((word) => isWord(word) || (words.length === 1 && COMMON_NOUN.test(word)));
    const opensSentence = /(?:^|[\n.:;)。] ?)$/.test(before);
    const isSubject = words.length > 1 || SPEECH.test(after) || ACTS_ON_SOMETHING.test(after);
    // A Chinese sentence has no other use for a capitalised word that nobody typed.
    const isAmidChinese =
      (/^ ?\p{sc=Han}/u.test(after) || /\p{sc=Han} ?$/u.test(before)) && !BEFORE_A_THING.test(before);
    const actsAsOne = (opensSentence ? isSubject : isAgent) || isAmidChinese;
    return FIRST_NAMES.has(first) || isTitled || (isUnheardOf && actsAsOne) ? [person(name, [], span)] : null;
  });
}

/** Chinese marks no name, so it takes several signs together: its characters, its place, and what follows. */
function hanName(
  { start, end, text: surname, before, after }: Found,
  { rest }: Scanner,
  isWord: (word: string) => boolean,
): Person[] | null {
  const isPlain = !WORD_LIKE_SURNAMES.includes(surname);
  const opens = OPENING.test(before);
  const isKnown = (word: string): boolean => isWord(word) || isInDictionary(word);
  const isName = (given: string): boolean => {
    if (THING_ENDING.test(given.slice(-1))) return false;
    const usual = Array.from(given).filter((character) => GIVEN_NAME_CHARACTERS.includes(character)).length;
    const sequel = after.slice(given.length);
    const acts = CLOSING.test(sequel);
    if (usual === 2)
      return (
        isPlain || (opens && (acts || !isInDictionary(given) || !isInDictionary(surname + given.charAt(0))))
      );
    if (!opens || isInDictionary(surname + given.charAt(0))) return false;
    if (given.length === 1)
      return usual === 1 && (acts || isPlantWord(sequel.slice(0, 2)) || isPlantWord(sequel.charAt(0)));
    // Its last character must not begin the next word.
    const closes =
      acts ||
      ((isKnown(sequel.slice(0, 2)) || isPlantCharacter(sequel.charAt(0))) && !isKnown(after.slice(1, 3)));
    const isOdd = !isKnown(given) && (isPlain || !Array.from(given).some(isPlantCharacter));
    return closes && (usual === 1 ? (isPlain && acts) || !isKnown(given) : isOdd);
  };
  const given = [rest.slice(end, end + 2), rest.slice(end, end + 1)].find(
    (one) => /^\p{sc=Han}+$/u.test(one) && isName(one),
  );
  return given ? [person(surname + given, [], { start, end: end + given.length })] : null;
}

function isInDictionary(text: string): boolean {
  return segmenter.segment(text).containing(0)?.segment === text;
}
