import { Footer, Header, PageNumber, Paragraph, TabStopType, TextRun } from 'docx';
import { excerpt } from '../plain-text.js';
import type { ReportDocument } from '../report-document.js';
import type { Wording } from '../wording.js';
import { cm, TEXT_WIDTH } from './page.js';
import { paragraph } from './paragraphs.js';
import { FONT_SIZE, type ParagraphStyle } from './styles.js';
import { textWidth } from './text-metrics.js';

const MAX_RUNNING_TITLE_LENGTH = 80;
const HEADER_GAP = cm(1);

export function pageHeader({ title, reference }: ReportDocument): Header {
  const room = TEXT_WIDTH - HEADER_GAP - textWidth(reference, FONT_SIZE.small);
  const text = `${shortenToFit(title.replaceAll('\t', ' '), room)}\t${reference}`;
  const tabStops = [{ type: TabStopType.RIGHT, position: TEXT_WIDTH }];
  return new Header({ children: [paragraph(text, 'Header', { tabStops })] });
}

export function pageFooter(words: Wording): Footer {
  const numbers = new TextRun({
    children: [
      words.say('第 ', 'Page '),
      PageNumber.CURRENT,
      words.say(' 頁，共 ', ' of '),
      PageNumber.TOTAL_PAGES,
      words.say(' 頁', ''),
    ],
  });
  return new Footer({
    children: [new Paragraph({ style: 'Footer' satisfies ParagraphStyle, children: [numbers] })],
  });
}

function shortenToFit(title: string, width: number): string {
  let length = MAX_RUNNING_TITLE_LENGTH;
  while (length > 1 && textWidth(excerpt(title, length), FONT_SIZE.small) > width) length -= 1;
  return excerpt(title, length);
}
