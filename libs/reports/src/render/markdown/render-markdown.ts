import { linesOf } from '../plain-text.js';
import type { Block, ReportDocument } from '../report-document.js';
import { escapeCell, escapeHeading, escapeLine } from './escape.js';

export function renderMarkdown({ title, opening, sections }: ReportDocument): string {
  const parts = [
    `# ${escapeHeading(title)}`,
    ...opening.flatMap(renderBlock),
    ...sections.flatMap(({ heading, blocks }) => [
      `## ${escapeHeading(heading)}`,
      ...blocks.flatMap(renderBlock),
    ]),
  ];
  return `${parts.join('\n\n')}\n`;
}

function renderBlock(block: Block): string[] {
  switch (block.kind) {
    case 'prose':
    case 'note':
      return linesOf(block.text).map(escapeLine);
    case 'warning':
      return [`> ${escapeLine(block.text)}`];
    case 'subheading':
      return [`### ${escapeHeading(block.text)}`];
    case 'facts': {
      const rows = block.facts.map(({ label, value }) => [label, [value].flat().join('、')]);
      return [table(['項目', '內容'], rows)];
    }
    case 'table':
      return [table(block.headings, block.rows)];
    case 'codes':
      return [escapeLine(block.codes.join('、'))];
    case 'figures':
      // Named, not linked: a link would need a signed-in member wherever the text is pasted.
      return [
        block.figures.map(({ caption, credit }) => `- ${escapeLine(`${caption}（${credit}）`)}`).join('\n'),
      ];
  }
}

function table(headings: string[], rows: string[][]): string {
  return [headings.map(escapeCell), headings.map(() => '---'), ...rows.map((row) => row.map(escapeCell))]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
