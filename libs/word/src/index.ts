export { type Layout, layOutBlocks } from './body.js';
export { cell, grid } from './grid.js';
export { type LoadImage, loadImages } from './load-images.js';
export { pageFooter } from './page-furniture.js';
export { A4, cm, MARGINS, points, TEXT_WIDTH } from './page.js';
export { markParagraph, paragraph } from './paragraphs.js';
export { renderWord, type WordOptions } from './render-word.js';
export { signatureTable } from './signature-table.js';
export { COLOUR, type ParagraphStyle, reportStyles } from './styles.js';
