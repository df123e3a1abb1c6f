export { TEMPLATES } from './catalogue.js';
export { findTemplate } from './find-template.js';
export { editablePathsOf, passagesOf, type Template } from './template.js';
