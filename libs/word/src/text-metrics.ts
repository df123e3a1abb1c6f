// Estimates, on the generous side: only the program that opens the file knows which fonts it has.
import { linesOf } from '#libs/report-document';
import { points } from './page.js';

/** In ems. Whatever is not listed, Chinese above all, is one em wide. */
const CHARACTER_WIDTHS: [characters: RegExp, width: number][] = [
  [/[MWmw@%#]/, 0.95],
  [/[A-Z]/, 0.74],
  [/[ .,:;()-]/, 0.34],
  [/[!-~\p{Script=Latin}]/u, 0.64],
];

/** Of the widest line, in twips. */
export function textWidth(text: string, fontSize: number): number {
  return linesOf(text).reduce((widest, line) => Math.max(widest, lineWidth(line, fontSize)), 0);
}

/** How many lines the text fills once it is wrapped at `width`. */
export function wrappedLineCount(text: string, fontSize: number, width: number): number {
  return linesOf(text).reduce((count, line) => count + Math.ceil(lineWidth(line, fontSize) / width), 0);
}

function lineWidth(line: string, fontSize: number): number {
  let ems = 0;
  for (const character of line) {
    ems += CHARACTER_WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? 1;
  }
  return points(ems * fontSize);
}
