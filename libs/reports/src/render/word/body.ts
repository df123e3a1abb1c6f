import { type Paragraph, Table } from 'docx';
import { linesOf } from '../plain-text.js';
import type { Block, ReportDocument } from '../report-document.js';
import type { Wording } from '../wording.js';
import { dataTable } from './data-table.js';
import { factsTable } from './facts-table.js';
import { figuresTable } from './figures.js';
import type { LoadedImages } from './load-images.js';
import { TEXT_WIDTH } from './page.js';
import { codeColumns, paragraph } from './paragraphs.js';
import { prose, statementProse } from './prose.js';

type BodyElement = Paragraph | Table;

export function body(
  { title, opening, sections }: ReportDocument,
  images: LoadedImages,
  words: Wording,
): BodyElement[] {
  const layOutAll = (blocks: Block[]): BodyElement[] =>
    blocks.flatMap((block) => layOut(block, images, words));
  const elements = [
    paragraph(title, 'Title'),
    ...layOutAll(opening),
    ...sections.flatMap(({ heading, blocks }) => [paragraph(heading, 'Heading1'), ...layOutAll(blocks)]),
  ];
  // Word cannot end on a table. The full-size paragraph it would add can spill onto a blank page.
  return elements.at(-1) instanceof Table ? [...elements, paragraph('', 'TableEnd')] : elements;
}

function layOut(block: Block, images: LoadedImages, words: Wording): BodyElement[] {
  switch (block.kind) {
    case 'prose':
      return prose(block.text);
    case 'statement':
      return statementProse(block.statement, words);
    case 'note':
      return linesOf(block.text).map((line) => paragraph(line, 'Note'));
    case 'warning':
      return [paragraph(block.text, 'Warning')];
    case 'subheading':
      return [paragraph(block.text, 'Heading2')];
    case 'facts':
      return [factsTable(block.facts)];
    case 'table':
      return [dataTable(block, words)];
    case 'codes':
      return codeColumns(block.codes, TEXT_WIDTH);
    case 'figures':
      return [figuresTable(block.figures, images, words)];
  }
}
