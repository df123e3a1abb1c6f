import { type Paragraph, Table } from 'docx';
import { type Block, linesOf, type ReportDocument, type Wording } from '#libs/report-document';
import { dataTable } from './data-table.js';
import { factsTable } from './facts-table.js';
import { figuresTable } from './figures.js';
import type { LoadedImages } from './load-images.js';
import { codeColumns, markParagraph, paragraph } from './paragraphs.js';
import { prose, statementProse } from './prose.js';
import { signatureTable } from './signature-table.js';

type BodyElement = Paragraph | Table;

export interface Layout {
  images: LoadedImages;
  words: Wording;
  /** Of the page's text, or of the cell that the blocks go into, in twips. */
  width: number;
}

export function body({ title, signOff, opening, sections }: ReportDocument, layout: Layout): BodyElement[] {
  const elements = [
    paragraph(title, 'Title'),
    ...layOutBlocks(opening, layout),
    ...(signOff ? [signatureTable(signOff, layout.width, layout.words)] : []),
    ...sections.flatMap(({ heading, blocks }) => [
      paragraph(heading, 'Heading1'),
      ...layOutBlocks(blocks, layout),
    ]),
  ];
  // Word cannot end on a table. The full-size paragraph it would add can spill onto a blank page.
  return elements.at(-1) instanceof Table ? [...elements, paragraph('', 'TableEnd')] : elements;
}

export function layOutBlocks(blocks: Block[], layout: Layout): BodyElement[] {
  return blocks.flatMap((block) => layOut(block, layout));
}

function layOut(block: Block, { images, words, width }: Layout): BodyElement[] {
  switch (block.kind) {
    case 'prose':
      return prose(block.text);
    case 'statement':
      return statementProse(block.statement, words);
    case 'note':
      return linesOf(block.text).map((line) => paragraph(line, 'Note'));
    case 'warning':
      return [paragraph(block.text, 'Warning')];
    case 'gap':
      return [markParagraph(block.text, 'BodyText', { keepNext: true })];
    case 'subheading':
      return [paragraph(block.text, 'Heading2')];
    case 'facts':
      return [factsTable(block.facts, width)];
    case 'table':
      return [dataTable(block, width, words)];
    case 'codes':
      return codeColumns(block.codes, width);
    case 'figures':
      return [figuresTable(block, images, width, words)];
  }
}
