import { InternalHyperlink, type IParagraphOptions, Paragraph, type ParagraphChild, TextRun } from 'docx';
import { UNCONFIRMED_LABEL } from '#libs/contracts';
import { type Citation, type CitedLine, type Doubt, singleLine, type Wording } from '#libs/report-document';
import { markRuns, textRuns } from './paragraphs.js';
import type { CharacterStyle, ParagraphStyle } from './styles.js';

export function bookmarkOf(seq: number): string {
  return `message_${seq}`;
}

/** One line of a statement, with the values in doubt picked out, and then its citations. */
export function citedParagraph(
  { text, citations }: CitedLine,
  doubt: Doubt | null,
  words: Wording,
  options: IParagraphOptions & { style: ParagraphStyle },
): Paragraph {
  const children = [...pickedOut(text, doubt?.values ?? []), ...citationRuns(citations, words)];
  return new Paragraph({ widowControl: true, ...options, children });
}

export function doubtParagraph(
  { reason }: Doubt,
  words: Wording,
  options: IParagraphOptions = {},
): Paragraph {
  const children = [
    ...markRuns(words.label(UNCONFIRMED_LABEL), 'DoubtLabel'),
    ...textRuns(` ${singleLine(reason)}`),
  ];
  return new Paragraph({ style: 'Doubt' satisfies ParagraphStyle, ...options, children });
}

export function confirmationParagraph(
  confirmation: string,
  words: Wording,
  options: IParagraphOptions & { style: ParagraphStyle },
): Paragraph {
  return new Paragraph({
    ...options,
    children: textRuns(singleLine(words.bracketed(confirmation)), 'Citation'),
  });
}

function pickedOut(text: string, values: string[]): TextRun[] {
  const patterns = values
    .filter((value) => value !== '')
    .sort((a, b) => b.length - a.length)
    .map(wholeValue);
  if (patterns.length === 0) return textRuns(text);
  return text
    .split(new RegExp(`(${patterns.join('|')})`))
    .flatMap((part, index) => textRuns(part, index % 2 === 1 ? 'DoubtedValue' : undefined));
}

/** 245 is not to be picked out of 1245 or 245.5. */
function wholeValue(value: string): string {
  const before = /^\d/.test(value) ? String.raw`(?<!\d\.?)` : '';
  const after = /\d$/.test(value) ? String.raw`(?!\.?\d)` : '';
  return before + value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + after;
}

function citationRuns(citations: Citation[], words: Wording): ParagraphChild[] {
  if (citations.length === 0) return [];
  const run = (text: string, style: CharacterStyle = 'Citation'): TextRun => new TextRun({ text, style });
  const [open, close] = words.brackets;
  const numbers = citations.flatMap(({ seq, linked }, index) => [
    run(index === 0 ? open : words.listSeparator),
    linked
      ? new InternalHyperlink({ anchor: bookmarkOf(seq), children: [run(`#${seq}`, 'CitationLink')] })
      : run(`#${seq}`),
  ]);
  return [...numbers, run(close)];
}
