import { Footer, Header, PageNumber, Paragraph, TabStopType, TextRun } from 'docx';
import { excerpt, type ReportDocument, singleLine, type Wording } from '#libs/report-document';
import { cm, TEXT_WIDTH } from './page.js';
import { markParagraph, markRuns, textRuns } from './paragraphs.js';
import { FONT_SIZE, type ParagraphStyle } from './styles.js';
import { textWidth } from './text-metrics.js';

const MAX_RUNNING_TITLE_LENGTH = 80;
const HEADER_GAP = cm(1);

export function pageHeader({ title, subject, reference, signOff }: ReportDocument): Header {
  const filing = [reference, signOff?.edition].filter(Boolean).join('  ');
  const mark = signOff?.draftMark ? [...markRuns(signOff.draftMark), ...textRuns(' ')] : [];
  const taken = textWidth(`${filing}  ${signOff?.draftMark ?? ''}`, FONT_SIZE.small);
  const room = TEXT_WIDTH - HEADER_GAP - taken;
  // Cut short, a title would keep only the kind of report, which tells no loose page from another.
  const running = textWidth(title, FONT_SIZE.small) <= room ? title : subject;
  const shortTitle = shortenToFit(running.replaceAll('\t', ' '), room);
  const children = [...mark, ...textRuns(`${shortTitle}\t${singleLine(filing)}`)];
  const tabStops = [{ type: TabStopType.RIGHT, position: TEXT_WIDTH }];
  return new Header({
    children: [new Paragraph({ style: 'Header' satisfies ParagraphStyle, tabStops, children })],
  });
}

export function firstPageHeader({ signOff }: ReportDocument): Header | undefined {
  return signOff?.draftMark
    ? new Header({ children: [markParagraph(signOff.draftMark, 'BodyText')] })
    : undefined;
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
