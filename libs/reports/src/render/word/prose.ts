import type { IIndentAttributesProperties, Paragraph } from 'docx';
import { linesOf } from '../plain-text.js';
import { points } from './page.js';
import { paragraph } from './paragraphs.js';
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

/** A typed list looks like a list, yet stays text: Word's own numbering would renumber it. */
function hangingIndent(line: string): IIndentAttributesProperties | undefined {
  const ems = LIST_MARKERS.find(([marker]) => marker.test(line))?.[1];
  if (ems === undefined) return undefined;
  const width = points(ems * FONT_SIZE.body);
  return { left: width, hanging: width };
}
