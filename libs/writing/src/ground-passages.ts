import type { ReportContent } from '#libs/contracts';
import { type CitedText, type Passage, passagesOf, type Template } from '#libs/outline';
import {
  claimsDone,
  countShared,
  hasAny,
  isPlan,
  isQuestion,
  sentencesOf,
  type Signals,
  signalsOf,
  storyOfRoom,
  termsOf,
  versionsOf,
  wordsIn,
} from '#libs/ranking';
import type { Snapshot } from '#libs/snapshot';

export interface GroundedReport {
  content: ReportContent;
  /** The path of each passage that lost a sentence. */
  trimmed: string[];
}

/** What one cited message can be taken to say. */
interface Source {
  seq: number;
  terms: ReadonlySet<string>;
  isChinese: boolean;
  /** It asks, guesses or rules out, or the room went on to refute it. */
  isInDoubt: boolean;
  isPlan: boolean;
}

/** Of a sentence's words, the share that its sources must have. A paraphrase keeps more than this. */
const MIN_SHARE = 0.2;
/** A source with this share of what the best one has in common with a sentence may be where it comes from. */
const NEARLY_BEST = 0.6;

/**
 * The check compares values, and a cause has none to get wrong. So of a model's passages, only those sentences
 * stay that come from a message which they cite, and are no surer than it is. What is left empty says 待補.
 */
export function groundPassages(
  snapshot: Snapshot,
  content: ReportContent,
  template: Template,
): GroundedReport {
  const sources = sourcesIn(snapshot);
  const passages = { ...content.passages };
  const trimmed: string[] = [];
  for (const passage of passagesOf(template)) {
    const written = passages[passage.key];
    if (!written?.content) continue;
    const cited = sources.filter(({ seq }) => written.sources.includes(seq));
    const kept = keptOf(written, (sentence) => stands(sentence, cited, passage));
    if (kept.content === written.content) continue;
    passages[passage.key] = kept;
    trimmed.push(`passages.${passage.key}`);
  }
  return { content: { ...content, passages }, trimmed };
}

function keptOf({ content, sources }: CitedText, isKept: (sentence: string) => boolean): CitedText {
  const sentences = sentencesOf(content);
  // A sentence that goes leaves its line break behind.
  const kept = sentences.map((sentence) =>
    isKept(sentence) ? sentence : sentence.endsWith('\n') ? '\n' : '',
  );
  if (kept.join('') === content) return { content, sources };
  const text = kept
    .join('')
    .replace(/\s*\n\s*/g, '\n')
    .trim();
  return { content: text, sources: text ? sources : [] };
}

function stands(sentence: string, cited: Source[], { settled }: Passage): boolean {
  const signals = signalsOf(sentence);
  const isHedged = hasAny(signals, 'guess', 'question', 'unknownCause');
  if (settled && isHedged) return false;
  // In a chat 已排除 is as often a fault that was cleared, so it is not among the cues of a denial.
  const mayRestOnDoubt = isHedged || signals.has('denial') || sentence.includes('排除');
  const mayRestOnPlan = !settled && !claimsDone(sentence);
  return originsOf(sentence, cited).some(
    (source) => (mayRestOnDoubt || !source.isInDoubt) && (mayRestOnPlan || !source.isPlan),
  );
}

/** A translation has no words in common with its source, so any in the other language may be its origin. */
function originsOf(sentence: string, cited: Source[]): Source[] {
  const words = new Set(wordsIn(termsOf(sentence)));
  const translated = cited.filter(({ isChinese }) => isChinese !== isMostlyChinese(sentence));
  const known = countShared(words, { has: (word) => cited.some(({ terms }) => terms.has(word)) });
  if (known < MIN_SHARE * words.size) return translated;
  const best = Math.max(...cited.map(({ terms }) => countShared(words, terms)));
  return [...translated, ...cited.filter(({ terms }) => countShared(words, terms) >= NEARLY_BEST * best)];
}

function sourcesIn(snapshot: Snapshot): Source[] {
  const { statements, rebuttals } = storyOfRoom(snapshot);
  const said = statements.flatMap((statement) => {
    const versions = versionsOf(statement);
    const text = [statement.prompt, ...versions].map((one) => one?.quote ?? '').join('\n');
    const isInDoubt = isQuestion(statement) || assertsNothing(statement.signals) || rebuttals.has(statement);
    const source = { ...wordingOf(text), isInDoubt, isPlan: isPlan(statement) };
    return versions.flatMap(({ seqs }) => seqs).map((seq) => ({ seq, ...source }));
  });
  const closingNotes = snapshot.messages.flatMap(({ seq, event }) =>
    event?.kind === 'status_changed' && event.resolution_notes
      ? sentencesOf(event.resolution_notes).map((note) => ({
          seq,
          ...wordingOf(note),
          isInDoubt: assertsNothing(signalsOf(note)),
          isPlan: isPlan({ quote: note, signals: signalsOf(note) }),
        }))
      : [],
  );
  return [...said, ...closingNotes];
}

/** A message may name the cause, and go on to guess at something else or to rule it out. */
function assertsNothing(signals: Signals): boolean {
  return hasAny(signals, 'guess', 'denial') && !hasAny(signals, 'cause', 'revelation', 'link', 'done');
}

function wordingOf(text: string): Pick<Source, 'terms' | 'isChinese'> {
  return { terms: termsOf(text), isChinese: isMostlyChinese(text) };
}

function isMostlyChinese(text: string): boolean {
  const words = wordsIn(termsOf(text));
  return 2 * words.filter((word) => /\p{sc=Han}/u.test(word)).length >= words.length;
}
