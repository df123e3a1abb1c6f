import type { Language, ReportForm } from '#libs/contracts';
import type { ReportFormEntity } from '#libs/database';
import { templateNamed } from '#libs/outline';
import { omissionsOf } from '#libs/word-forms';

export function presentForm(form: ReportFormEntity, language: Language): ReportForm {
  const leftOut = omissionsOf(templateNamed(form.template), language, form.placeholders);
  return {
    version: form.version,
    template: form.template,
    in_use: form.inUse,
    filename: form.filename,
    size: form.size,
    sha256: form.sha256,
    placeholders: form.placeholders,
    left_out: leftOut.map(({ name, label }) => ({ name, label })),
    uploaded_by: form.uploadedBy,
    uploaded_by_name: form.uploader.displayName,
    uploaded_at: form.uploadedAt.toISOString(),
  };
}
