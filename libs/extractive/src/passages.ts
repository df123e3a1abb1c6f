import type { Language, ReportContent } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import { type Account, accountOf } from './account.js';
import { MAX_QUOTES } from './allowance.js';
import { type Line, paragraphs } from './lines.js';

/** A statement of a template's own. */
export interface QuotedPassage {
  /** In `content.passages`. */
  key: string;
  /** The lines that the extractive writer quotes for it. Without them, it is left for a person. */
  extract?: (account: Account) => Line[];
}

/** By key. They choose among more quotes than a short room's timeline has places for. */
export function extractPassages(
  snapshot: Snapshot,
  language: Language,
  passages: readonly QuotedPassage[],
): NonNullable<ReportContent['passages']> {
  if (passages.length === 0) return {};
  const account = accountOf(snapshot, language, MAX_QUOTES);
  return Object.fromEntries(
    passages.map(({ key, extract }) => [key, paragraphs(extract?.(account) ?? [], account.words)]),
  );
}
