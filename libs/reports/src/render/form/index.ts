import { ApiError } from '#libs/contracts';
import type { ReportDocument } from '../report-document.js';
import type { renderWord } from '../word/render-word.js';

export const renderOnForm: (
  document: ReportDocument,
  form: Buffer,
  options: Parameters<typeof renderWord>[1],
) => Promise<Buffer> = () => Promise.reject(new ApiError('form_not_docx'));

/** Gives the form's placeholders, or rejects with an `ApiError` that says why it cannot be used. */
export const checkForm: (form: Buffer, template: string) => Promise<string[]> = () =>
  Promise.reject(new ApiError('form_not_docx'));
