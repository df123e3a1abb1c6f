export { compareDocuments } from './compare/compare-documents.js';
export { renderMarkdown } from './markdown/render-markdown.js';
export { excerpt, linesOf, singleLine } from './plain-text.js';
export {
  type Block,
  type Cell,
  type Citation,
  type CitedLine,
  type Doubt,
  type Fact,
  type FactsBlock,
  type Figure,
  type FiguresBlock,
  isStatement,
  type ReportDocument,
  type Section,
  type SignatureBox,
  type SignOff,
  type Statement,
  type TableBlock,
  type TextBlock,
} from './report-document.js';
export { signatureBoxes } from './signature-boxes.js';
export { counted, Wording } from './wording.js';
