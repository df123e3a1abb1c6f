import { UNCONFIRMED_LABEL } from '#libs/contracts';
import { linesOf } from '../plain-text.js';
import {
  type Block,
  type Cell,
  type Citation,
  isStatement,
  type ReportDocument,
  type SignOff,
  type Statement,
} from '../report-document.js';
import { signatureBoxes } from '../signature-boxes.js';
import { Wording } from '../wording.js';
import { escapeCell, escapeHeading, escapeLine } from './escape.js';

/**
 * Two things are markup that no one's text can become, and the web app relies on both: a code span that holds
 * `#3` is a message of the room, and bold text is the mark of a statement to confirm.
 */
export function renderMarkdown({ language, title, signOff, opening, sections }: ReportDocument): string {
  const words = new Wording(language);
  const renderAll = (blocks: Block[]): string[] => blocks.flatMap((block) => renderBlock(block, words));
  const parts = [
    `# ${escapeHeading(title)}`,
    ...renderAll(signOff?.draftMark ? [{ kind: 'warning', text: signOff.draftMark }] : []),
    ...renderAll(opening),
    ...(signOff ? [signatures(signOff, words)] : []),
    ...sections.flatMap(({ heading, blocks }) => [`## ${escapeHeading(heading)}`, ...renderAll(blocks)]),
  ];
  return `${parts.join('\n\n')}\n`;
}

function signatures(signOff: SignOff, words: Wording): string {
  const boxes = signatureBoxes(signOff, words);
  return table(
    boxes.map(({ label }) => label),
    [boxes.map(({ text }) => text)],
    words,
  );
}

function renderBlock(block: Block, words: Wording): string[] {
  switch (block.kind) {
    case 'prose':
    case 'note':
      return linesOf(block.text).map((line) => escapeLine(line));
    case 'statement': {
      const paragraphs = statementLines(block.statement, escapeLine, words);
      return block.statement.doubt ? [paragraphs.map((line) => `> ${line}`).join('\n>\n')] : paragraphs;
    }
    case 'warning':
      return [`> ${escapeLine(block.text)}`];
    case 'gap':
      return [`> ${emphasised(block.text, escapeLine)}`];
    case 'subheading':
      return [`### ${escapeHeading(block.text)}`];
    case 'facts': {
      const rows = block.facts.map(({ label, value }) => [label, words.list([value].flat())]);
      return [table([words.say('項目', 'Item'), words.say('內容', 'Details')], rows, words)];
    }
    case 'table':
      return [table(block.headings, block.rows, words)];
    case 'codes':
      return [escapeLine(words.list(block.codes))];
    case 'figures':
      // Named, not linked: a link would need a signed-in member wherever the text is pasted.
      return [
        block.figures
          .map(({ caption, credit }) => `- ${escapeLine(caption + words.bracketed(credit))}`)
          .join('\n'),
      ];
  }
}

function table(headings: string[], rows: Cell[][], words: Wording): string {
  const renderRow = (row: Cell[]): string[] => row.map((cell) => renderCell(cell, words));
  return [renderRow(headings), headings.map(() => '---'), ...rows.map(renderRow)]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function renderCell(cell: Cell, words: Wording): string {
  if (typeof cell === 'string') return escapeCell(cell);
  if ('flag' in cell) return `${escapeCell(cell.text)}<br>${emphasised(cell.flag, escapeCell)}`;
  if (!isStatement(cell)) return messageNumber({ seq: cell.seq, linked: true });
  // A cell's lines are one paragraph, so markup that opens on one could close on another.
  const { lines, doubt, confirmation = '' } = cell;
  const whole = [...lines.map(({ text }) => text), doubt ? `**${doubt.reason}**` : confirmation].join('\n');
  return statementLines(cell, (text) => escapeCell(text, whole), words).join('<br>');
}

function statementLines(
  { lines, doubt, confirmation }: Statement,
  escape: (text: string, paragraph?: string) => string,
  words: Wording,
): string[] {
  const cited = lines.map(
    ({ text, citations }) =>
      escape(text) + (citations.length > 0 ? words.bracketed(words.list(citations.map(messageNumber))) : ''),
  );
  if (!doubt) return confirmation ? [...cited, escape(words.bracketed(confirmation).trimStart())] : cited;
  const mark = words.labelled(words.label(UNCONFIRMED_LABEL), doubt.reason);
  return [...cited, `**${escape(mark, `**${mark}**`)}**`];
}

function emphasised(text: string, escape: (text: string) => string): string {
  return `*${escape(text)}*`;
}

/** The code span also keeps an issue tracker from linking `#3` to its own third issue. */
function messageNumber({ seq, linked }: Citation): string {
  return linked ? `\`#${seq}\`` : `#${seq}`;
}
