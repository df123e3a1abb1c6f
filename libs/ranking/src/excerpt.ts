import { CONDITION, CONTRAST, HOLDS_BACK } from './cues/stance.js';
import { lotsIn } from './lots.js';
import { hasAny, type Signals, signalsOf, weightOf } from './signals.js';
import { withoutCourtesies } from './text/courtesies.js';
import { cutShort, marked } from './text/ellipsis.js';
import { fold } from './text/fold.js';
import { clausesOf, sentencesOf, widthOf } from './text/split.js';
import { termsOf } from './text/terms.js';

/** A sentence together with any that qualify it: the least that can be quoted without changing the sense. */
export interface Passage {
  text: string;
  signals: Signals;
}

export interface Excerpt {
  /** The message's own words on one line, with … where some are left out. */
  quote: string;
  passages: Passage[];
}

interface PlacedPassage extends Passage {
  /** Offsets in the message. */
  start: number;
  end: number;
}

/** Wider than this with nowhere safe to cut, a passage is pasted data rather than speech. */
const UNQUOTABLE_WIDTH = 600;

/**
 * The most telling passages that fit `maxWidth`, in order, and any that name a LOT or say what becomes of one.
 * With no limit, all that follows the opening acknowledgement. Null for a message with nothing to quote.
 */
export function excerptOf(content: string, maxWidth: number): Excerpt | null {
  const all = passagesOf(content);
  const byWeight = (maxWidth === Infinity ? all : withoutSideQuestions(all))
    .map((passage) => cutTo(maxWidth, passage))
    .filter(({ text }) => widthOf(text) <= UNQUOTABLE_WIDTH)
    .sort((a, b) => weightOf(b.signals) - weightOf(a.signals));

  const passages: PlacedPassage[] = [];
  let room = maxWidth;
  for (const passage of byWeight) {
    room -= widthOf(passage.text);
    const mayOverrun = tracesProduct(passage.text, passage.signals) && room > -UNQUOTABLE_WIDTH;
    if (passages.length === 0 || room >= 0 || mayOverrun) passages.push(passage);
  }
  if (passages.length === 0) return null;

  passages.sort((a, b) => a.start - b.start);
  const { text, start, end } = passages.reduce((whole, next) => joined(content, whole, next));
  const said = content.slice(all[0]?.start).trimEnd();
  const quote =
    maxWidth === Infinity && widthOf(said) <= UNQUOTABLE_WIDTH
      ? said
      : marked(text, { before: start !== all[0]?.start, after: content.slice(end).trim() !== '' });
  return {
    quote: oneLine(quote),
    passages: passages.map((passage) => ({ text: oneLine(passage.text), signals: passage.signals })),
  };
}

/** The leading clauses that fit `maxWidth`; or all of the text, when the rest could change their sense. */
export function shortened(text: string, maxWidth: number): string {
  if (widthOf(text) <= maxWidth) return text;
  const [opening = '', ...others] = clausesOf(text);
  let kept = opening;
  for (const clause of others) {
    if (widthOf(kept + clause) > maxWidth) break;
    kept += clause;
  }
  const rest = text.slice(kept.length);
  const signals = signalsOf(rest);
  if (rest.trim() === '' || qualifies(rest, signals) || hasAny(signals, 'question', 'persistence'))
    return text;
  return cutShort(kept);
}

function passagesOf(content: string): PlacedPassage[] {
  const passages: PlacedPassage[] = [];
  let offset = 0;
  let afterHeading = false;
  for (const sentence of sentencesOf(content)) {
    const text = withoutCourtesies(sentence, passages.length > 0);
    const start = offset + sentence.indexOf(text);
    offset += sentence.length;
    if (text === '') continue;

    const passage = { text, signals: signalsOf(text), start, end: start + text.length };
    const previous = afterHeading || qualifies(text, passage.signals) ? passages.pop() : undefined;
    passages.push(previous ? joined(content, previous, passage) : passage);
    afterHeading = /[:：]$/.test(text);
  }
  return passages;
}

/** A report wants what a message tells, not what it goes on to ask, unless the question could unsettle that. */
function withoutSideQuestions(passages: PlacedPassage[]): PlacedPassage[] {
  const told = passages.filter(
    ({ text, signals }) => !signals.has('question') || tracesProduct(text, signals),
  );
  const explains = told.some(({ signals }) => hasAny(signals, 'cause', 'link', 'damage', 'revelation'));
  const asksForConfirmation = passages.some(
    ({ text, signals }) => signals.has('question') && termsOf(text).size < 2,
  );
  const tells = told.some(({ signals }) => hasAny(signals, 'fault', 'measurement', 'done', 'reached'));
  return tells && !explains && !asksForConfirmation ? told : passages;
}

/** A label must follow from the words that are shown, so a cut passage is read again. */
function cutTo(maxWidth: number, passage: PlacedPassage): PlacedPassage {
  const text = shortened(passage.text, maxWidth);
  if (text === passage.text) return passage;
  const rest = passage.text.slice(text.length - 1);
  const isNeeded = widthOf(passage.text) <= UNQUOTABLE_WIDTH && tracesProduct(rest, signalsOf(rest));
  return isNeeded ? passage : { ...passage, text, signals: signalsOf(text) };
}

function tracesProduct(text: string, signals: Signals): boolean {
  return hasAny(signals, 'disposition', 'dispositionRefused') || lotsIn(text).length > 0;
}

function joined(content: string, first: PlacedPassage, second: PlacedPassage): PlacedPassage {
  const gap = content.slice(first.end, second.start);
  return {
    text: `${first.text}${gap.trim() === '' ? gap : ' … '}${second.text}`,
    signals: new Set([...first.signals, ...second.signals]),
    start: first.start,
    end: second.end,
  };
}

function qualifies(text: string, signals: Signals): boolean {
  const folded = fold(text);
  return (
    CONTRAST.test(folded) ||
    CONDITION.test(folded) ||
    HOLDS_BACK.test(folded) ||
    hasAny(signals, 'denial', 'retraction', 'setback', 'guess', 'unknownCause')
  );
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').replaceAll('… …', '…');
}
