import { seqsOf, type Statement, versionsOf } from '#libs/ranking';
import type { SnapshotMessage } from '#libs/snapshot';
import type { Account } from './account.js';
import type { Wording } from './wording.js';

export interface Line {
  text: string;
  sources: number[];
}

/** Who said what, after the question that it answers, and with a pointer to whatever later put it in doubt. */
export function quotation(statement: Statement, { story, words }: Account): Line {
  const { prompt } = statement;
  const rebuttal = story.rebuttals.get(statement);
  const lead = prompt ? `${withItsCorrections(prompt, words)} ` : '';
  const caution = rebuttal ? words.aside(words.doubted(rebuttal.message.seq)) : '';
  return {
    text: `${lead}${withItsCorrections(statement, words)}${caution}`,
    sources: seqsOf(statement),
  };
}

function withItsCorrections(statement: Statement, words: Wording): string {
  return versionsOf(statement)
    .map(({ message, quote }) => spoken(message, quote, words))
    .join(words.correctedBy);
}

export function labelled(label: string, { text, sources }: Line, words: Wording): Line {
  return { text: `${words.label(label)}${text}`, sources };
}

/** One paragraph for each line, ending in its own citation. */
export function paragraphs(lines: Line[], words: Wording): { content: string; sources: number[] } {
  return { content: lines.map((line) => cited(line, words)).join('\n'), sources: sourcesOf(lines) };
}

export function sourcesOf(lines: { sources: number[] }[]): number[] {
  return [...new Set(lines.flatMap(({ sources }) => sources))].sort((a, b) => a - b);
}

function cited({ text, sources }: Line, { aside, comma }: Wording): string {
  return sources.length === 0 ? text : `${text}${aside(sources.map((seq) => `#${seq}`).join(comma))}`;
}

export function spoken({ sender_name, file_id }: SnapshotMessage, quote: string, words: Wording): string {
  const origin = file_id === null ? '' : words.aside(words.caption);
  return `${sender_name}${origin}${words.colon}${words.quoted(quote)}`;
}
