import { HeightRule, type Table, TableRow } from 'docx';
import { signatureBoxes, type SignOff, type Wording } from '#libs/report-document';
import { cell, grid } from './grid.js';
import { cm } from './page.js';
import { paragraph } from './paragraphs.js';
import { COLOUR } from './styles.js';

/** Enough for a signature or a stamp. */
const BOX_HEIGHT = cm(1.3);

export function signatureTable(signOff: SignOff, tableWidth: number, words: Wording): Table {
  const boxes = signatureBoxes(signOff, words);
  const width = Math.floor(tableWidth / boxes.length);
  const labels = boxes.map(({ label }) =>
    cell([paragraph(label, 'TableHeading', { keepNext: true })], width, { fill: COLOUR.fill }),
  );
  return grid(
    boxes.map(() => width),
    [
      new TableRow({ tableHeader: true, cantSplit: true, children: labels }),
      new TableRow({
        cantSplit: true,
        height: { value: BOX_HEIGHT, rule: HeightRule.ATLEAST },
        children: boxes.map(({ text }) => cell([paragraph(text, 'TableText')], width)),
      }),
    ],
  );
}
