import { InvalidInput } from '#libs/http';
import { type Template, templateNamed, TEMPLATES } from '#libs/outline';

/** For a name that a caller gave. */
export function findTemplate(name: string, field = 'template'): Template {
  const names = TEMPLATES.map((template) => template.name);
  if (names.includes(name)) return templateNamed(name);
  throw new InvalidInput({
    field,
    problem: { 'zh-TW': `必須是 ${names.join('、')} 之一`, en: `must be one of ${names.join(', ')}` },
  });
}
