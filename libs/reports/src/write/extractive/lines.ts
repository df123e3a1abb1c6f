import type { SnapshotMessage } from '../../collect/snapshot.js';
import { seqsOf, type Statement, type Story, versionsOf } from '../ranking/index.js';

/** Stands between a quote and the one that corrects it. */
export const CORRECTED_BY = '，後經更正，';

export interface Line {
  text: string;
  sources: number[];
}

/** Who said what, after the question that it answers, and with a pointer to whatever later put it in doubt. */
export function quotation(statement: Statement, { rebuttals }: Story): Line {
  const { prompt } = statement;
  const rebuttal = rebuttals.get(statement);
  const lead = prompt ? `${withItsCorrections(prompt)} ` : '';
  const caution = rebuttal ? `（當時的說法，後續見 #${rebuttal.message.seq}）` : '';
  return {
    text: `${lead}${withItsCorrections(statement)}${caution}`,
    sources: seqsOf(statement),
  };
}

function withItsCorrections(statement: Statement): string {
  return versionsOf(statement)
    .map(({ message, quote }) => spoken(message, quote))
    .join(CORRECTED_BY);
}

export function labelled(label: string, { text, sources }: Line): Line {
  return { text: `【${label}】${text}`, sources };
}

/** One paragraph for each line, ending in its own citation. */
export function paragraphs(lines: Line[]): { content: string; sources: number[] } {
  return { content: lines.map(cited).join('\n'), sources: sourcesOf(lines) };
}

export function sourcesOf(lines: { sources: number[] }[]): number[] {
  return [...new Set(lines.flatMap(({ sources }) => sources))].sort((a, b) => a - b);
}

function cited({ text, sources }: Line): string {
  return sources.length === 0 ? text : `${text}（${sources.map((seq) => `#${seq}`).join('、')}）`;
}

export function spoken(message: SnapshotMessage, quote: string): string {
  return `${message.sender_name}${message.file_id === null ? '' : '（附件說明）'}：「${quote}」`;
}
