import type { Language, Placeholder } from '#libs/contracts';
import { templateNamed } from '#libs/outline';
import * as forms from '#libs/word-forms';

interface ForTemplate {
  template: string;
  language: Language;
}

/** Gives the form's placeholders, or refuses it in the language of whoever sent it. */
export async function checkForm({
  form,
  template,
  language,
}: ForTemplate & { form: Buffer }): Promise<string[]> {
  try {
    return await forms.checkForm(form, template);
  } catch (error) {
    throw error instanceof forms.FormRefusal ? error.wordedIn(language) : error;
  }
}

export function sampleOnForm({ form, template, language }: ForTemplate & { form: Buffer }): Promise<Buffer> {
  return forms.sampleOnForm(form, templateNamed(template), language);
}

export function starterForm({ template, language, font }: ForTemplate & { font: string }): Promise<Buffer> {
  return forms.starterForm(templateNamed(template), language, font);
}

export function placeholders({ template, language }: ForTemplate): Placeholder[] {
  return forms.placeholdersOf(templateNamed(template), language);
}

export function omissions({ template, language, placed }: ForTemplate & { placed: string[] }): Placeholder[] {
  return forms.omissionsOf(templateNamed(template), language, placed);
}
