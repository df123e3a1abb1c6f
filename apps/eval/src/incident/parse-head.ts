import { z } from 'zod';
import { incidentTypeSchema, reportLanguageSchema, roomStatusSchema, severitySchema } from '#libs/contracts';
import { type Line, mistakeAt } from './sections.js';

const optionalText = z.string().nullable().default(null);

const list = z.string().transform((text) =>
  text
    .split(/[,，、]/)
    .map((item) => item.trim())
    .filter(Boolean),
);

function person(entry: string): { name: string; jobTitle: string | null } {
  const [, name = entry, jobTitle = null] = /^(.+?)\s*[(（](.+)[)）]$/.exec(entry) ?? [];
  return { name, jobTitle };
}

const headSchema = z.strictObject({
  title: z.string(),
  type: incidentTypeSchema.default('other'),
  severity: severitySchema.default('medium'),
  status: roomStatusSchema,
  language: reportLanguageSchema.default('zh-TW'),
  location: optionalText,
  equipment: optionalText,
  description: optionalText,
  resolution: optionalText,
  lots: list.default([]),
  people: list.transform((entries) => entries.map(person)),
});
export type Head = z.output<typeof headSchema>;

export function parseHead(file: string, lines: Line[]): Head {
  const entries = lines.map((line) => {
    const [, key, value] = /^(\w+)\s*[:：]\s*(.+)$/.exec(line.text) ?? [];
    if (!key) throw mistakeAt(line, 'expected "name: value"');
    return [key.toLowerCase(), value] as const;
  });
  const { data, error } = headSchema.safeParse(Object.fromEntries(entries));
  if (error) throw mistakeAt({ place: file }, z.prettifyError(error));
  return data;
}
