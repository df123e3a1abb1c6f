import { type Comparison, UNCONFIRMED_LABEL } from '#libs/contracts';
import { linesOf } from '../plain-text.js';
import {
  type Block,
  type Cell,
  isStatement,
  type ReportDocument,
  type Statement,
} from '../report-document.js';
import { Wording } from '../wording.js';
import { compareLines } from './compare-lines.js';

const OPENING = 'opening';

/** Sections come in the order of the second document, then those that only the first has. */
export function compareDocuments(before: ReportDocument, after: ReportDocument): Comparison['sections'] {
  const [old, now] = [sectionsOf(before), sectionsOf(after)];
  return [...new Set([...now.keys(), ...old.keys()])]
    .map((key) => ({
      heading: (now.get(key) ?? old.get(key))?.heading ?? '',
      lines: compareLines(old.get(key)?.lines ?? [], now.get(key)?.lines ?? []),
    }))
    .filter(({ lines }) => lines.flat().some(({ change }) => change !== 'same'));
}

function sectionsOf({
  language,
  title,
  opening,
  sections,
}: ReportDocument): Map<string, { heading: string; lines: string[] }> {
  const words = new Wording(language);
  const linesOfAll = (blocks: Block[]): string[] => blocks.flatMap((block) => linesOfBlock(block, words));
  // The small print only counts what the sections show.
  const facts = linesOfAll(opening.filter(({ kind }) => kind !== 'note'));
  return new Map([
    [OPENING, { heading: words.say('基本資料', 'Facts'), lines: [title, ...facts] }],
    ...sections.map(({ key, heading, blocks }) => [key, { heading, lines: linesOfAll(blocks) }] as const),
  ]);
}

function linesOfBlock(block: Block, words: Wording): string[] {
  switch (block.kind) {
    case 'statement':
      return linesOfStatement(block.statement, words);
    case 'facts':
      return block.facts.map(({ label, value }) => words.labelled(label, words.list([value].flat())));
    case 'table':
      return block.rows.map((row) =>
        row
          .map((cell) => textOfCell(cell, words))
          .filter(Boolean)
          .join(' | '),
      );
    case 'codes':
      return [words.list(block.codes)];
    case 'figures':
      return block.figures.map(({ caption, credit }) => caption + words.bracketed(credit));
    default:
      return linesOf(block.text);
  }
}

function textOfCell(cell: Cell, words: Wording): string {
  if (typeof cell === 'string') return cell;
  if (isStatement(cell)) return linesOfStatement(cell, words).join(' ');
  return 'seq' in cell ? `#${cell.seq}` : cell.text + words.bracketed(cell.flag);
}

function linesOfStatement({ lines, doubt, confirmation }: Statement, words: Wording): string[] {
  const cited = lines.map(({ text, citations }) =>
    citations.length > 0 ? text + words.bracketed(words.list(citations.map(({ seq }) => `#${seq}`))) : text,
  );
  const mark = doubt ? words.labelled(words.label(UNCONFIRMED_LABEL), doubt.reason) : confirmation;
  return mark ? [...cited, mark] : cited;
}
