import type { Language, ReportTemplate } from '#libs/contracts';
import { type Part, pathOf, type Template } from '#libs/outline';
import { Wording } from '#libs/report-document';

export function presentTemplate({ name, label, sections }: Template, language: Language): ReportTemplate {
  const words = new Wording(language);
  const editable = (part: Part, title: string): ReportTemplate['parts'] => {
    const path = pathOf(part);
    return path ? [{ path, label: title, hint: part.passage ? words.label(part.passage.asks) : null }] : [];
  };
  return {
    name,
    label: words.label(label),
    parts: sections.flatMap((section) => {
      const title = words.label(section.heading);
      return 'parts' in section
        ? section.parts.flatMap((part) => editable(part, words.labelled(title, words.label(part.heading))))
        : editable(section, title);
    }),
  };
}
