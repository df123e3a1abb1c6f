export { citationsIn } from './citations.js';
export { hindsightOf } from './hindsight.js';
export { citedMessages, headingsOf, outlineReport, reportTitle } from './incident-report.js';
export type { OutlinedReport } from './outlined-report.js';
export { UNRESOLVED_WARNING } from './readers-note.js';
export { templateNamed, TEMPLATES } from './templates/catalogue.js';
export { fitContent } from './templates/fit-content.js';
export {
  type CitedText,
  editablePathsOf,
  type Field,
  fieldsOf,
  type Part,
  type Passage,
  passagesOf,
  pathOf,
  type Template,
} from './templates/template.js';
