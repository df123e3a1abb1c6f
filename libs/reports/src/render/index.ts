export { renderMarkdown } from './markdown/render-markdown.js';
export { citedMessages } from './outline/cited-messages.js';
export { outlineReport, reportTitle, UNRESOLVED_WARNING } from './outline/incident-report.js';
export type { OutlinedReport } from './outline/outlined-report.js';
export { renderWord } from './word/render-word.js';
