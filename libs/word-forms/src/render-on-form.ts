import type { Language } from '#libs/contracts';
import { type Template, templateNamed, TEMPLATES } from '#libs/outline';
import type { ReportDocument } from '#libs/report-document';
import type { WordOptions } from '#libs/word';
import { sampleDocument, samplePhoto } from './content/sample.js';
import { fillForm } from './fill/fill-form.js';
import { readForm } from './read/read-form.js';
import { Vocabulary } from './read/vocabulary.js';

/** The form has passed `checkForm` for the report's template. It brings its own fonts. */
export async function renderOnForm(
  document: ReportDocument,
  form: Buffer,
  { loadImage }: Pick<WordOptions, 'loadImage'>,
): Promise<Buffer> {
  return fillForm(await readForm(form, new Vocabulary(TEMPLATES)), document, loadImage);
}

/** Tries a form, and gives its placeholders. Rejects with an `ApiError` that says why it cannot be used. */
export async function checkForm(bytes: Buffer, templateName: string): Promise<string[]> {
  const template = templateNamed(templateName);
  const form = await readForm(bytes, new Vocabulary([template]));
  await fillForm(form, sampleDocument(template, 'zh-TW'), samplePhoto);
  return [...new Set(form.slots.map(({ name }) => name))];
}

export async function sampleOnForm(bytes: Buffer, template: Template, language: Language): Promise<Buffer> {
  const form = await readForm(bytes, new Vocabulary([template]));
  return fillForm(form, sampleDocument(template, language), samplePhoto);
}
