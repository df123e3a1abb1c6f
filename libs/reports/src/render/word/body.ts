import { Paragraph, Table, TextRun } from 'docx';
import { linesOf, singleLine } from '../plain-text.js';
import type { Block, ReportDocument } from '../report-document.js';
import { dataTable } from './data-table.js';
import { factsTable } from './facts-table.js';
import { figureRows } from './figures.js';
import type { LoadedImages } from './load-images.js';
import { TEXT_WIDTH } from './page.js';
import { codeColumns, paragraph } from './paragraphs.js';
import { FONT_SIZE, halfPoints, type ParagraphStyle } from './styles.js';
import { wrappedLineCount } from './text-metrics.js';

const MAX_LARGE_TITLE_LINES = 2;

/** A line such as `原因：` introduces the next. */
const LEAD_IN = /[:：]$/;

export function body(
  { title, opening, sections }: ReportDocument,
  images: LoadedImages,
): (Paragraph | Table)[] {
  const layOut = (block: Block): (Paragraph | Table)[] => layOutBlock(block, images);
  const children = [
    titleParagraph(singleLine(title)),
    ...opening.flatMap(layOut),
    ...sections.flatMap(({ heading, blocks }) => [paragraph(heading, 'Heading1'), ...blocks.flatMap(layOut)]),
  ];
  // Word cannot end on a table. The full-size paragraph it would add can spill onto a blank page.
  return children.at(-1) instanceof Table ? [...children, paragraph('', 'TableEnd')] : children;
}

function titleParagraph(text: string): Paragraph {
  const isLong = wrappedLineCount(text, FONT_SIZE.title, TEXT_WIDTH) > MAX_LARGE_TITLE_LINES;
  const run = new TextRun({ text, size: isLong ? halfPoints(FONT_SIZE.longTitle) : undefined });
  return new Paragraph({ style: 'Title' satisfies ParagraphStyle, children: [run] });
}

function layOutBlock(block: Block, images: LoadedImages): (Paragraph | Table)[] {
  switch (block.kind) {
    case 'prose':
      return linesOf(block.text).map((line) => paragraph(line, 'BodyText', { keepNext: LEAD_IN.test(line) }));
    case 'note':
      return linesOf(block.text).map((line) => paragraph(line, 'Note'));
    case 'warning':
      return [paragraph(block.text, 'Warning')];
    case 'subheading':
      return [paragraph(block.text, 'Heading2')];
    case 'facts':
      return [factsTable(block.facts)];
    case 'table':
      return [dataTable(block)];
    case 'codes':
      return codeColumns(block.codes, TEXT_WIDTH);
    case 'figures':
      return figureRows(block.figures, images);
  }
}
