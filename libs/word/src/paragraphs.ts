import { type IParagraphOptions, Paragraph, Tab, TabStopType, TextRun } from 'docx';
import { linesOf, singleLine } from '#libs/report-document';
import { cm } from './page.js';
import { type CharacterStyle, FONT_SIZE, type ParagraphStyle } from './styles.js';
import { textWidth } from './text-metrics.js';

const CODE_GAP = cm(0.4);

/** The text loses what XML forbids, and keeps its line breaks and tabs. */
export function paragraph(text: string, style: ParagraphStyle, options: IParagraphOptions = {}): Paragraph {
  const children = linesOf(text).flatMap((line, index) => [
    ...(index > 0 ? [new TextRun({ break: 1 })] : []),
    ...textRuns(line),
  ]);
  return new Paragraph({ style, widowControl: true, ...options, children });
}

/** A word that must catch the eye. Spaces that do not break pad its ground. */
export function markRuns(word: string, style: CharacterStyle = 'Mark'): TextRun[] {
  return textRuns(`\u00a0${word}\u00a0`, style);
}

export function markParagraph(
  word: string,
  style: ParagraphStyle,
  options: IParagraphOptions = {},
): Paragraph {
  return new Paragraph({ style, ...options, children: markRuns(word) });
}

/** Codes in aligned columns. In running text Word would break `A2312-07` at its hyphen. */
export function codeColumns(codes: string[], width: number): Paragraph[] {
  const pitch = textWidth(codes.join('\n'), FONT_SIZE.table) + CODE_GAP;
  const perLine = Math.max(1, Math.floor(width / pitch));
  const tabStops = Array.from({ length: perLine - 1 }, (_, index) => ({
    type: TabStopType.LEFT,
    position: pitch * (index + 1),
  }));
  return Array.from({ length: Math.ceil(codes.length / perLine) }, (_, line) => {
    const onLine = codes.slice(line * perLine, (line + 1) * perLine);
    return paragraph(onLine.map(singleLine).join('\t'), 'TableText', { tabStops });
  });
}

/** For text that is already fit to print, and on one line. */
export function textRuns(line: string, style?: CharacterStyle): TextRun[] {
  // docx reads "CURRENT" among `children` as a page number, and `{name}` within one run as its own placeholder.
  return (line.match(/[\t{]|[^\t{]+/g) ?? []).map((text) =>
    text === '\t' ? new TextRun({ children: [new Tab()], style }) : new TextRun({ text, style }),
  );
}
