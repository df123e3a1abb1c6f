import { ImageRun, Paragraph, type Table, TableBorders, TableRow } from 'docx';
import { type Figure, type FiguresBlock, singleLine, type Wording } from '#libs/report-document';
import { cell, CELL_PADDING, grid } from './grid.js';
import type { LoadedImages } from './load-images.js';
import { standInFor } from './pack.js';
import { cm } from './page.js';
import { pairUp } from './pair-up.js';
import { paragraph } from './paragraphs.js';
import { pictureSize, PIXELS_PER_CM, type Size } from './picture-size.js';
import type { ParagraphStyle } from './styles.js';

const MIN_COMPACT_WIDTH = cm(6);

/**
 * An unruled table, whose rows hold each picture to its caption: LibreOffice gives up on a long chain of
 * keep-with-next paragraphs. Upright and small pictures go two abreast.
 */
export function figuresTable(
  { figures, compact }: FiguresBlock,
  images: LoadedImages,
  width: number,
  words: Wording,
): Table {
  const half = Math.floor(width / 2);
  const room = compact && half >= MIN_COMPACT_WIDTH ? half : width;
  const sizeOf = ({ image }: Figure): Size =>
    pictureSize(image, ((room - CELL_PADDING) / cm(1)) * PIXELS_PER_CM);
  const isNarrow = (figure: Figure): boolean =>
    room === half || cm(sizeOf(figure).width / PIXELS_PER_CM) <= half - CELL_PADDING;
  const rows = pairUp(figures, isNarrow).map((row) => {
    const columnSpan = row.length === 1 ? 2 : 1;
    const children = row.map((figure) =>
      cell(
        captionedPicture(figure, sizeOf(figure), images.get(figure.image.fileId), words),
        columnSpan * half,
        {
          columnSpan,
        },
      ),
    );
    return new TableRow({ cantSplit: true, children });
  });
  return grid([half, half], rows, TableBorders.NONE);
}

function captionedPicture(figure: Figure, size: Size, data: Buffer | undefined, words: Wording): Paragraph[] {
  const missing = `[${words.say('圖片無法載入', 'Image could not be loaded')}: ${figure.filename}]`;
  return [
    data ? picture(figure, size, data) : paragraph(missing, 'MissingPicture'),
    paragraph(figure.caption, 'Caption'),
    paragraph(figure.credit, 'Credit'),
  ];
}

function picture({ image, filename, caption }: Figure, size: Size, data: Buffer): Paragraph {
  const run = new ImageRun({
    type: image.format === 'png' ? 'png' : 'jpg',
    data: standInFor(data),
    transformation: size,
    altText: { name: singleLine(filename), description: singleLine(caption) },
  });
  return new Paragraph({ style: 'Picture' satisfies ParagraphStyle, children: [run] });
}
