export { extractContent } from './extract-content.js';
export { extractPassages, type QuotedPassage } from './passages.js';
export * as steps from './steps.js';
