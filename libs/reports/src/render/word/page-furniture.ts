import { Footer, Header, PageNumber, Paragraph, TabStopType, TextRun } from 'docx';
import { excerpt } from '../plain-text.js';
import type { ReportDocument } from '../report-document.js';
import { TEXT_WIDTH } from './page.js';
import { paragraph } from './paragraphs.js';
import type { ParagraphStyle } from './styles.js';

/** So many Chinese characters leave room for the reference on the same line. */
const MAX_RUNNING_TITLE_LENGTH = 36;

export function pageHeader({ title, reference }: ReportDocument): Header {
  const runningTitle = excerpt(title.replaceAll('\t', ' '), MAX_RUNNING_TITLE_LENGTH);
  const tabStops = [{ type: TabStopType.RIGHT, position: TEXT_WIDTH }];
  return new Header({ children: [paragraph(`${runningTitle}\t${reference}`, 'Header', { tabStops })] });
}

export function pageFooter(): Footer {
  const numbers = new TextRun({
    children: ['第 ', PageNumber.CURRENT, ' 頁，共 ', PageNumber.TOTAL_PAGES, ' 頁'],
  });
  return new Footer({
    children: [new Paragraph({ style: 'Footer' satisfies ParagraphStyle, children: [numbers] })],
  });
}
