import { readdir } from 'node:fs/promises';
import { DEFAULT_TEMPLATE } from '#libs/contracts';
import type { Template } from './template.js';

/** The ending is `.ts` only where the sources are run, as in the unit tests. */
const TEMPLATE_FILE = /\.template\.[jt]s$/;

/** The default first, then by file name. No template may import this module: each would wait for the other. */
export const TEMPLATES: readonly Template[] = await load(new URL('catalogue/', import.meta.url));

export function templateNamed(name: string): Template {
  const template = TEMPLATES.find((one) => one.name === name);
  if (!template) throw new Error(`This installation has no report template named "${name}"`);
  return template;
}

async function load(folder: URL): Promise<Template[]> {
  const templates: Template[] = [];
  for (const file of (await readdir(folder)).filter((name) => TEMPLATE_FILE.test(name)).sort()) {
    const { default: template } = (await import(new URL(file, folder).href)) as { default: Template };
    if (templates.some(({ name }) => name === template.name))
      throw new Error(`${file} repeats the template name "${template.name}"`);
    if (template.name === DEFAULT_TEMPLATE) templates.unshift(template);
    else templates.push(template);
  }
  return templates;
}
