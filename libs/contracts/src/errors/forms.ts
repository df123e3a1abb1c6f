import { define } from './define.js';

export const FORM_ERRORS = {
  form_not_docx: define(422, '這不是 Word 文件（.docx）', 'This is not a Word document (.docx)'),
};
