export { renderMarkdown } from './markdown/render-markdown.js';
export { citedMessages, headingsOf, outlineReport, reportTitle } from './outline/incident-report.js';
export type { OutlinedReport } from './outline/outlined-report.js';
export { UNRESOLVED_WARNING } from './outline/readers-note.js';
export { renderWord, type WordOptions } from './word/render-word.js';
