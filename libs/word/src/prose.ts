import type { IIndentAttributesProperties, Paragraph } from 'docx';
import { linesOf, type Statement, type Wording } from '#libs/report-document';
import { points } from './page.js';
import { paragraph } from './paragraphs.js';
import { citedParagraph, confirmationParagraph, doubtParagraph } from './statement.js';
import { FONT_SIZE } from './styles.js';

/** A line such as `原因：` or `【原因】` introduces the next. */
const LEAD_IN = /[:：】]$/;

/** Markers and labels that open a line, each with the ems it takes up in the body's fonts. */
const LIST_MARKERS: [marker: RegExp, width: number][] = [
  [/^\d[.)] /, 1],
  [/^\d\d[.)] /, 1.5],
  [/^\d、/, 1.5],
  [/^[-•] /, 0.6],
  [/^[・‧●]/, 1],
  [/^【\p{Script=Han}{2}】/u, 4],
  [/^【\p{Script=Han}{4}】/u, 6],
];

export function prose(text: string): Paragraph[] {
  return linesOf(text).map((line) =>
    paragraph(line, 'BodyText', {
      keepNext: LEAD_IN.test(line),
      indent: hangingIndent(line),
    }),
  );
}

/** A bar in the margin shows how far a doubt reaches, and its mark stays on the page of its last line. */
export function statementProse({ lines, doubt, confirmation }: Statement, words: Wording): Paragraph[] {
  const paragraphs = lines.map((line, index) =>
    citedParagraph(line, doubt, words, {
      style: doubt ? 'DoubtedText' : 'BodyText',
      keepNext: LEAD_IN.test(line.text) || (Boolean(doubt ?? confirmation) && index === lines.length - 1),
      indent: hangingIndent(line.text),
    }),
  );
  if (confirmation) return [...paragraphs, confirmationParagraph(confirmation, words, { style: 'BodyText' })];
  return doubt ? [...paragraphs, doubtParagraph(doubt, words)] : paragraphs;
}

/** A typed list looks like a list, yet stays text: Word's own numbering would renumber it. */
function hangingIndent(line: string): IIndentAttributesProperties | undefined {
  const ems = LIST_MARKERS.find(([marker]) => marker.test(line))?.[1];
  if (ems === undefined) return undefined;
  const width = points(ems * FONT_SIZE.body);
  return { left: width, hanging: width };
}
