import type { ReportContent } from '#libs/contracts';
import {
  excerptOf,
  hasAny,
  marked,
  type Passage,
  seqsOf,
  shortened,
  type Signal,
  signalsOf,
  type Statement,
  type Story,
  termsOf,
  versionsOf,
  widthOf,
  wordsIn,
} from '#libs/ranking';
import type { Account, Closure } from './account.js';
import { type Line, sourcesOf } from './lines.js';
import type { Wording } from './wording.js';

/** One sentence of the summary: a label, and the quotes that follow it if any. */
interface Part {
  label: string;
  /** Each is the words as first said, followed by any that correct them. */
  quotes: string[][];
  sources: number[];
}

const TARGET_WIDTH = 100;
const QUOTE_WIDTH = 40;
/** Up to this width a message is quoted from its beginning, where its subject is. */
const WHOLE_MESSAGE_WIDTH = 80;
/** A narrower sentence seldom makes sense without the rest of its message. */
const STANDALONE_WIDTH = 15;

/** 原因找到了：, which the summary's own label would repeat. */
const CAUSE_HEADING =
  /(?<=^…?)(?:(?:根本原因|原因|真因|根因)(?:找到了|確認|确认)?|root cause(?: found| confirmed)?) ?[:：，,] ?(?=.)/i;

/** What failed, why, what was done and how it stands. The other parts are added where they fit. */
export function summaryOf(account: Account): ReportContent['summary'] {
  const { snapshot, story, closure, words } = account;
  const labels = words.summary;
  const { title } = snapshot.room;
  const notes = notesOf(closure);

  const subject = plain(title.replace(/[。.]$/, ''));
  const symptom =
    story.onset && quoting(labels.report, story.onset, shortened(story.onset.quote, QUOTE_WIDTH));
  const worst = brief(labels.worst, story.worstSymptom, ['fault']);
  const why = explanationOf(account, notes);
  const remedy = remedyOf(account, notes);
  const ending = closure ? brief(labels.result, story.recovery, ['resumed', 'normal']) : newsOf(account);
  const state = closure ? plain(labels.closed, closure.message?.seq) : plain(labels.open);

  const kept = new Set([subject, why, remedy, state]);
  if (!namesTheTrouble(title, story)) kept.add(symptom);
  if (!closure) kept.add(ending);
  // With neither cause nor fix to give, the reader must at least learn how bad it was.
  if (!story.cause && !story.fix && !kept.has(symptom)) kept.add(worst);
  for (const optional of [ending, symptom, worst]) {
    if (
      widthOf(
        sentences(
          [...kept, optional].filter((part) => part !== undefined),
          words,
        ),
      ) <= TARGET_WIDTH
    )
      kept.add(optional);
  }

  const parts = withoutRepeats(
    [subject, symptom, worst, why, remedy, ending, state].flatMap((part) =>
      part && kept.has(part) ? [part] : [],
    ),
  );
  return { content: sentences(parts, words), sources: sourcesOf(parts) };
}

function namesTheTrouble(title: string, { onset }: Story): boolean {
  const shared = wordsIn(termsOf(title)).filter((word) => onset?.terms.has(word));
  return hasAny(signalsOf(title), 'fault', 'damage') || shared.length > 2;
}

function explanationOf({ story, closure, words }: Account, notes: Passage[]): Part | undefined {
  const noted = causeIn(notes);
  if (closure && noted)
    return {
      label: words.summary.cause,
      quotes: [[outOf(notes, noted, remedyIn(notes)).replace(CAUSE_HEADING, '')]],
      sources: closure.noteSources,
    };
  return (
    brief(words.summary.cause, story.cause, ['cause'], Infinity) ??
    brief(words.summary.finding, story.finding, ['link', 'damage', 'revelation'], Infinity) ??
    (notes.some(({ signals }) => hasAny(signals, 'damage', 'link'))
      ? undefined
      : plain(words.summary.noCause))
  );
}

function remedyOf({ story, closure, words }: Account, notes: Passage[]): Part | undefined {
  const others = notes.filter(({ signals }) => !signals.has('cause'));
  const explained = story.cause ?? story.finding;
  const noted = remedyIn(notes) ?? (story.fix && explained ? undefined : others[0]);
  if (closure && noted)
    return {
      label: words.notes,
      quotes: [[shortened(outOf(notes, noted, causeIn(notes)), QUOTE_WIDTH)]],
      sources: closure.noteSources,
    };
  return (
    brief(words.summary.fix, story.fix, ['repair', 'deed']) ??
    brief(words.summary.response, story.mainAction, ['decision', 'containment'])
  );
}

export function causeInNotes({ closure }: Account): Line | undefined {
  const notes = notesOf(closure);
  const noted = causeIn(notes);
  return noted && { text: outOf(notes, noted, undefined), sources: closure?.noteSources ?? [] };
}

function notesOf(closure: Closure | null): Passage[] {
  return excerptOf(closure?.notes ?? '', Infinity)?.passages ?? [];
}

/** Notes are written last and on purpose, so a cause named there outranks one from the chat. */
function causeIn(notes: Passage[]): Passage | undefined {
  return notes.find(({ signals }) => signals.has('cause'));
}

function remedyIn(notes: Passage[]): Passage | undefined {
  return notes.find(({ signals }) => signals.has('repair') && !signals.has('cause'));
}

/** One passage of several, marked on each side that has one which the summary leaves out. */
function outOf(passages: Passage[], passage: Passage, alsoQuoted: Passage | undefined): string {
  const at = passages.indexOf(passage);
  const isLeftOut = (one: Passage): boolean => one !== alsoQuoted;
  return marked(passage.text, {
    before: passages.slice(0, at).some(isLeftOut),
    after: passages.slice(at + 1).some(isLeftOut),
  });
}

/** That work has resumed matters more than whatever was said after it. */
function newsOf({ story: { latest, resumption }, words }: Account): Part | undefined {
  return (
    brief(words.summary.result, resumption, ['resumed']) ??
    (latest && quoting(words.summary.latest, latest, shortened(latest.quote, QUOTE_WIDTH)))
  );
}

/** The part of a statement that carries one of the wanted signals. */
function brief(
  label: string,
  statement: Statement | undefined,
  wanted: Signal[],
  maxWidth = QUOTE_WIDTH,
): Part | undefined {
  if (!statement) return undefined;
  const passage = statement.passages.find(({ signals }) => hasAny(signals, ...wanted));
  const { quote } = statement;
  const whole = (
    passage && widthOf(quote) > WHOLE_MESSAGE_WIDTH && widthOf(passage.text) >= STANDALONE_WIDTH
      ? marked(passage.text, {
          before: !quote.startsWith(passage.text),
          after: !quote.endsWith(passage.text),
        })
      : quote
  ).replace(CAUSE_HEADING, '');
  const short = shortened(whole, maxWidth);
  return quoting(label, statement, hasAny(signalsOf(short), ...wanted) ? short : whole);
}

function quoting(label: string, statement: Statement, text: string): Part {
  const { prompt } = statement;
  // A correction may be about the very words that a shorter quote would leave out.
  const wordsOf = (one: Statement): string[] => versionsOf(one).map(({ quote }) => quote);
  const own = versionsOf(statement).length > 1 ? wordsOf(statement) : [text];
  return { label, quotes: prompt ? [wordsOf(prompt), own] : [own], sources: seqsOf(statement) };
}

function plain(label: string, source?: number): Part {
  return { label, quotes: [], sources: source === undefined ? [] : [source] };
}

/** One message may give both the cause and the fix. */
function withoutRepeats(parts: Part[]): Part[] {
  return parts.filter(({ quotes }, index) => {
    const words = quotes.flat().at(-1)?.replace(/^…|…$/g, '');
    const earlier = parts.slice(0, index).flatMap((part) => part.quotes.flat());
    return words === undefined || !earlier.some((quote) => quote.includes(words));
  });
}

function sentences(parts: Part[], words: Wording): string {
  const inQuotes = (quote: string): string => words.quoted(quote.replace(/(?<!\.)[。.]$/, ''));
  return parts
    .map(({ label, quotes }) => {
      const said = quotes.map((versions) => versions.map(inQuotes).join(words.correctedBy)).join(words.space);
      return `${label}${said === '' ? '' : `${words.colon}${said}`}${words.fullStop}`;
    })
    .join(words.space);
}
