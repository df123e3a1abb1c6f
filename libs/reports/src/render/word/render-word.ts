import { Document, Packer } from 'docx';
import { singleLine } from '../plain-text.js';
import type { ReportDocument } from '../report-document.js';
import { Wording } from '../wording.js';
import { body } from './body.js';
import { type LoadImage, loadImages } from './load-images.js';
import { pageFooter, pageHeader } from './page-furniture.js';
import { A4, MARGINS } from './page.js';
import { reportStyles } from './styles.js';

interface WordOptions {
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
        // The first page has the title itself, so it goes without the header.
        properties: { page: { size: A4, margin: MARGINS }, titlePage: true },
        headers: { default: pageHeader(document) },
        footers: { default: pageFooter(words), first: pageFooter(words) },
        children: body(document, images, words),
      },
    ],
  });
  return Packer.toBuffer(file);
}
