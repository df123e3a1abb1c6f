import type { Placeholder, ReportForm } from '#libs/contracts';
import type { ReportFormEntity } from '#libs/database';

export function presentForm(form: ReportFormEntity, leftOut: Placeholder[]): ReportForm {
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
