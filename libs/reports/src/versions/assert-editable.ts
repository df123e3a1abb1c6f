import { isDeepStrictEqual } from 'node:util';
import { ApiError, type ContentEdit, type ReportContent } from '#libs/contracts';
import { editablePathsOf, type Template } from '#libs/outline';

/** Text in a part that the template does not show would be lost. Sending such a part back unchanged is harmless. */
export function assertEditable(
  template: Template,
  before: ReportContent,
  { passages, ...fields }: ContentEdit,
): void {
  const changed = [
    ...Object.entries(fields).flatMap(([field, value]) =>
      isDeepStrictEqual(value, Reflect.get(before, field)) ? [] : field,
    ),
    ...Object.keys(passages ?? {}).map((key) => `passages.${key}`),
  ];
  const editable = editablePathsOf(template);
  const path = changed.find((one) => !editable.includes(one));
  if (path !== undefined) throw new ApiError('statement_not_found', { path });
}
