import type { Language } from '#libs/contracts';
import type { Snapshot } from '../../collect/snapshot.js';
import { type CitedText, passagesOf, type Template } from '../../templates/template.js';
import { accountOf } from './account.js';
import { MAX_QUOTES } from './allowance.js';
import { paragraphs } from './lines.js';

/** Every passage of the template, by key. They choose among more quotes than a short room's timeline has places for. */
export function extractPassages(
  snapshot: Snapshot,
  template: Template,
  language: Language,
): Record<string, CitedText> {
  const passages = passagesOf(template);
  if (passages.length === 0) return {};
  const account = accountOf(snapshot, language, MAX_QUOTES);
  return Object.fromEntries(
    passages.map(({ key, extract }) => [key, paragraphs(extract?.(account) ?? [], account.words)]),
  );
}
