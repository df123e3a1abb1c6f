import type { Language, ReportContent } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import { namesIn, verbatimPattern } from './verbatim.js';

const HAN = /\p{Script=Han}/gu;
const OTHER_LETTERS = /(?![\p{Script=Han}\p{Script=Latin}\p{Script=Greek}\p{Script=Common}])\p{L}/gu;
/** Neither a code nor an abbreviation. */
const ENGLISH_WORD = /(?<![\w-])[A-Za-z][a-z]+(?![\w-])/g;
/** Jargon in a Chinese sentence is nouns and verbs; these come only with English grammar. */
const ENGLISH_GRAMMAR = /\b(?:the|an|is|are|was|were|has|had|been|of|and|to|by|with|that|after|from)\b/gi;

/** Fewer words or characters than this tell nothing. */
const MIN_EVIDENCE = 6;

/** Judged on the whole, and on the summary alone, which is what most people read. */
export function isInLanguage(content: ReportContent, language: Language, snapshot: Snapshot): boolean {
  const whole = [
    content.summary.content,
    ...content.timeline.events.map(({ description }) => description),
    content.resolution_process.content,
    content.current_status.description,
    content.final_resolution.content,
    ...Object.values(content.passages ?? {}).map((passage) => passage.content),
  ];
  return [whole, [content.summary.content]].every((texts) => areInLanguage(texts, language, snapshot));
}

/** False only on clear evidence of another language outside quotations and names. */
export function areInLanguage(texts: readonly string[], language: Language, snapshot: Snapshot): boolean {
  const verbatim = verbatimPattern([...namesIn(snapshot), snapshot.room.title]);
  const prose = texts.map((text) => text.replace(verbatim, ' ')).join('\n');
  const count = (pattern: RegExp): number => prose.match(pattern)?.length ?? 0;
  const [han, words, others] = [count(HAN), count(ENGLISH_WORD), count(OTHER_LETTERS)];

  if (others >= MIN_EVIDENCE && others > (han + words) / 3) return false;
  const soundsEnglish = words > 2 * han || 3 * count(ENGLISH_GRAMMAR) > han;
  return language === 'en' ? han < MIN_EVIDENCE || soundsEnglish : words < MIN_EVIDENCE || !soundsEnglish;
}
