import { ImageRun, Paragraph, type Table, TableBorders, TableRow } from 'docx';
import { singleLine } from '../plain-text.js';
import type { Figure } from '../report-document.js';
import type { Wording } from '../wording.js';
import { cell, CELL_PADDING, grid } from './grid.js';
import type { LoadedImages } from './load-images.js';
import { cm, TEXT_WIDTH } from './page.js';
import { pairUp } from './pair-up.js';
import { paragraph } from './paragraphs.js';
import { pictureSize, PIXELS_PER_CM } from './picture-size.js';
import type { ParagraphStyle } from './styles.js';

const HALF_WIDTH = TEXT_WIDTH / 2;

/**
 * An unruled table, whose rows hold each picture to its caption: LibreOffice gives up on a long chain of
 * keep-with-next paragraphs. Upright and small pictures go two abreast.
 */
export function figuresTable(figures: Figure[], images: LoadedImages, words: Wording): Table {
  const rows = pairUp(figures, isNarrow).map((row) => {
    const columnSpan = row.length === 1 ? 2 : 1;
    const children = row.map((figure) =>
      cell(captionedPicture(figure, images.get(figure.image.fileId), words), columnSpan * HALF_WIDTH, {
        columnSpan,
      }),
    );
    return new TableRow({ cantSplit: true, children });
  });
  return grid([HALF_WIDTH, HALF_WIDTH], rows, TableBorders.NONE);
}

function isNarrow({ image }: Figure): boolean {
  return cm(pictureSize(image).width / PIXELS_PER_CM) <= HALF_WIDTH - CELL_PADDING;
}

function captionedPicture(figure: Figure, data: Buffer | undefined, words: Wording): Paragraph[] {
  const missing = `[${words.say('圖片無法載入', 'Image could not be loaded')}: ${figure.filename}]`;
  return [
    data ? picture(figure, data) : paragraph(missing, 'MissingPicture'),
    paragraph(figure.caption, 'Caption'),
    paragraph(figure.credit, 'Credit'),
  ];
}

function picture({ image, filename, caption }: Figure, data: Buffer): Paragraph {
  const run = new ImageRun({
    type: image.format === 'png' ? 'png' : 'jpg',
    data,
    transformation: pictureSize(image),
    altText: { name: singleLine(filename), description: singleLine(caption) },
  });
  return new Paragraph({ style: 'Picture' satisfies ParagraphStyle, children: [run] });
}
