import { Bookmark, Paragraph, type TableCell } from 'docx';
import { type Cell, isStatement, type Wording } from '#libs/report-document';
import { cell } from './grid.js';
import { markParagraph, paragraph, textRuns } from './paragraphs.js';
import { bookmarkOf, citedParagraph, confirmationParagraph, doubtParagraph } from './statement.js';
import { COLOUR, type ParagraphStyle } from './styles.js';

const style = 'TableText' satisfies ParagraphStyle;

export function dataCell(content: Cell, width: number, keepNext: boolean, words: Wording): TableCell {
  if (typeof content !== 'string' && 'flag' in content)
    return cell(
      [paragraph(content.text, style, { keepNext }), markParagraph(content.flag, style, { keepNext })],
      width,
    );
  if (!isStatement(content)) {
    const text = textOfCell(content);
    if (typeof content === 'string' || !content.cited)
      return cell([paragraph(text, style, { keepNext })], width);
    const target = new Bookmark({ id: bookmarkOf(content.seq), children: textRuns(text) });
    return cell([new Paragraph({ style, keepNext, children: [target] })], width);
  }

  const { lines, doubt, confirmation } = content;
  const paragraphs = lines.map((line) => citedParagraph(line, doubt, words, { style, keepNext }));
  if (doubt) paragraphs.push(doubtParagraph(doubt, words, { keepNext }));
  if (confirmation) paragraphs.push(confirmationParagraph(confirmation, words, { style, keepNext }));
  return cell(paragraphs.length > 0 ? paragraphs : [paragraph('', style, { keepNext })], width, {
    fill: doubt ? COLOUR.warningFill : undefined,
  });
}

/** Enough like what is printed to tell how much room it takes. */
export function textOfCell(content: Cell): string {
  if (typeof content === 'string') return content;
  if ('flag' in content) return `${content.text}\n ${content.flag}`;
  if (!isStatement(content)) return `#${content.seq}`;
  const lines = content.lines.map(
    ({ text, citations }) => text + citations.map(({ seq }) => ` #${seq}`).join(''),
  );
  return [...lines, content.doubt?.reason ?? content.confirmation ?? ''].join('\n');
}
