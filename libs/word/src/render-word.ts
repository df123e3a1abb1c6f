import { Document } from 'docx';
import { type ReportDocument, singleLine, Wording } from '#libs/report-document';
import { body } from './body.js';
import { type LoadImage, loadImages } from './load-images.js';
import { partsOf, zipParts } from './pack.js';
import { firstPageHeader, pageFooter, pageHeader } from './page-furniture.js';
import { A4, MARGINS, TEXT_WIDTH } from './page.js';
import { reportStyles } from './styles.js';

export interface WordOptions {
  /** For East Asian text. */
  font: string;
  loadImage: LoadImage;
}

export async function renderWord(
  document: ReportDocument,
  { font, loadImage }: WordOptions,
): Promise<Buffer> {
  const images = await loadImages(document, loadImage);
  const words = new Wording(document.language);
  const author = singleLine(document.author);
  const file = new Document({
    title: singleLine(document.title),
    subject: singleLine(document.reference),
    creator: author,
    lastModifiedBy: author,
    styles: reportStyles(singleLine(font), document.title),
    sections: [
      {
        // The first page has the title itself, so its header holds no more than the mark of a draft.
        properties: { page: { size: A4, margin: MARGINS }, titlePage: true },
        headers: { default: pageHeader(document), first: firstPageHeader(document) },
        footers: { default: pageFooter(words), first: pageFooter(words) },
        children: body(document, { images, words, width: TEXT_WIDTH }),
      },
    ],
  });
  return zipParts(await partsOf(file, images));
}
