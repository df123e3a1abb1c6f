export { renderMarkdown } from './markdown/render-markdown.js';
export { outlineReport, reportTitle, UNRESOLVED_WARNING } from './outline/incident-report.js';
export { renderWord } from './word/render-word.js';
