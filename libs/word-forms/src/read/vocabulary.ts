import { diffChars } from 'diff';
import type { Localised, Placeholder } from '#libs/contracts';
import type { Template } from '#libs/outline';
import { placeholdersOf } from '../content/placeholders.js';

/** Longer than any name or label. Comparing takes time by the square of it. */
const COMPARED_LENGTH = 60;

/** The placeholders that a form may use. Case, width, spaces and punctuation in a name make no difference. */
export class Vocabulary {
  readonly label: Localised;
  private readonly placeholders: Placeholder[];

  constructor(templates: readonly Template[]) {
    const labels = (language: keyof Localised): string =>
      templates.map(({ label }) => label[language]).join(' / ');
    this.label = { 'zh-TW': labels('zh-TW'), en: labels('en') };
    this.placeholders = templates.flatMap((template) => [
      ...placeholdersOf(template, 'zh-TW'),
      ...placeholdersOf(template, 'en'),
    ]);
  }

  find(typed: string): Placeholder | undefined {
    const wanted = fold(typed);
    return this.placeholders.find(({ name }) => fold(name) === wanted);
  }

  /** By name or by label, so that 摘要 leads to `summary`. */
  nearest(typed: string): string {
    const wanted = fold(typed).slice(0, COMPARED_LENGTH);
    const scored = this.placeholders.map(({ name, label }) => ({
      name,
      score: Math.max(likeness(wanted, fold(name)), likeness(wanted, fold(label))),
    }));
    return scored.reduce((best, other) => (other.score > best.score ? other : best)).name;
  }
}

function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}\p{Pc}\p{Pd}.]/gu, '');
}

/** The share of the two texts that they have in common. */
function likeness(one: string, other: string): number {
  const common = diffChars(one, other).filter(({ added, removed }) => !added && !removed);
  return common.reduce((length, { value }) => length + value.length, 0) / (one.length + other.length);
}
