// Unsaved work is kept as changes to parts, never as a copy of the report. It is laid over whichever version is the
// newest, so another person's save needs no step of its own, and nothing of theirs is sent back stale.
import type { ContentEdit, SaveVersion, StatementCheck } from '#libs/contracts';
import { combineRows } from './combine-rows.js';
import { amend, type Edit, merge, type Merged, type MergeRules } from './merge.js';
import {
  isBlank,
  kindOf,
  type Row,
  rowsOf,
  type Saved,
  statementPath,
  withPart,
  wordingOf,
} from './parts.js';

/** Null shows every photo, later ones too. */
export type Photos = string[] | null;

export interface Draft {
  /** The newest version when the work began. */
  since: number;
  parts: Partial<Record<string, Edit<Row[]>>>;
  photos?: Edit<Photos>;
  /** The `identity` of each doubt that the person vouches for. */
  confirmed: string[];
}

/** A saved statement that failed its check, as it stands in the draft. */
export interface Doubt {
  check: StatementCheck;
  /** Undefined when the doubt is about a whole passage. */
  rowKey: string | undefined;
  /** Where the statement will be once the draft is saved. */
  path: string;
  /** Of the statement and what is doubted about it, so that a confirmation never passes to other words. */
  identity: string;
  state: 'open' | 'corrected' | 'vouched' | 'confirmed';
  confirmedBy: string | undefined;
}

const ROW_RULES: MergeRules<Row[]> = { identify: wordingOf, combine: combineRows };

const PHOTO_RULES: MergeRules<Photos> = {
  identify: (photos) => JSON.stringify(photos?.toSorted() ?? null),
  combine: ({ mine }, theirs) => ({ mine, theirs }),
};

export function emptyDraft(since: number): Draft {
  return { since, parts: {}, confirmed: [] };
}

export function partIn(draft: Draft, saved: Saved, path: string): Merged<Row[]> {
  return merge(draft.parts[path], rowsOf(saved, path), ROW_RULES);
}

export function photosIn(draft: Draft, saved: Saved): Merged<Photos> {
  return merge(draft.photos, saved.photos, PHOTO_RULES);
}

function withEdit(draft: Draft, path: string, edit: Edit<Row[]> | undefined): Draft {
  return { ...draft, parts: { ...draft.parts, [path]: edit } };
}

export function editPart(draft: Draft, saved: Saved, path: string, rows: Row[]): Draft {
  return withEdit(draft, path, amend(draft.parts[path], rowsOf(saved, path), ROW_RULES, rows));
}

export function revertPart(draft: Draft, path: string): Draft {
  return withEdit(draft, path, undefined);
}

/** Ends a clash with the rows that the person chose. */
export function settlePart(draft: Draft, saved: Saved, path: string, rows: Row[]): Draft {
  return withEdit(draft, path, { base: rowsOf(saved, path), mine: rows });
}

export function editPhotos(draft: Draft, saved: Saved, photos: Photos): Draft {
  return { ...draft, photos: amend(draft.photos, saved.photos, PHOTO_RULES, photos) };
}

export function revertPhotos(draft: Draft): Draft {
  return { ...draft, photos: undefined };
}

export function settlePhotos(draft: Draft, saved: Saved, photos: Photos): Draft {
  return { ...draft, photos: { base: saved.photos, mine: photos } };
}

export function vouch(draft: Draft, { identity }: Doubt, vouched: boolean): Draft {
  const others = draft.confirmed.filter((one) => one !== identity);
  return { ...draft, confirmed: vouched ? [...others, identity] : others };
}

/** A part that clashes has none until that is settled, and a row that was removed takes its doubt along. */
export function doubtsIn(draft: Draft, saved: Saved, path: string): Doubt[] {
  const { state, mine: rows } = partIn(draft, saved, path);
  if (state === 'clash') return [];
  const savedRows = rowsOf(saved, path);
  const statements =
    kindOf(path) === 'passage'
      ? [{ rowKey: undefined, wasAt: 0, index: 0, was: savedRows, is: rows }]
      : rows
          .filter((row) => !isBlank(row))
          .map((row, index) => {
            const wasAt = savedRows.findIndex(({ key }) => key === row.key);
            return { rowKey: row.key, wasAt, index, was: savedRows.slice(wasAt, wasAt + 1), is: [row] };
          });

  return statements.flatMap(({ rowKey, wasAt, index, was, is }) => {
    const check = saved.checks?.find((one) => one.path === statementPath(path, wasAt));
    if (!check || check.verdict === 'matched') return [];
    const identity = JSON.stringify([path, wordingOf(was), check.reason, check.missing]);
    const confirmedBy = saved.confirmations.find((one) => one.path === check.path)?.by_name;
    const doubt = { check, rowKey, path: statementPath(path, index), identity, confirmedBy };
    if (wordingOf(is) !== wordingOf(was)) return { ...doubt, state: 'corrected' };
    if (confirmedBy !== undefined) return { ...doubt, state: 'confirmed' };
    return { ...doubt, state: draft.confirmed.includes(identity) ? 'vouched' : 'open' };
  });
}

/** What saving the draft sends, or null while a clash is unsettled. `paths` are those of the template's parts. */
export function saveOf(draft: Draft, saved: Saved, paths: string[]): SaveVersion | null {
  const parts = paths.map((path) => ({ path, ...partIn(draft, saved, path) }));
  const photos = photosIn(draft, saved);
  if ([...parts, photos].some(({ state }) => state === 'clash')) return null;

  const edited = parts.filter(({ state }) => state === 'edited');
  const vouched = paths
    .flatMap((path) => doubtsIn(draft, saved, path))
    .filter(({ state }) => state === 'vouched');
  return {
    base_version: saved.version,
    ...(edited.length > 0 && {
      content: edited.reduce<ContentEdit>((edit, { path, mine }) => withPart(edit, path, mine), {}),
    }),
    ...(photos.state === 'edited' && { photos: photos.mine }),
    ...(vouched.length > 0 && { confirm: vouched.map(({ path }) => path) }),
  };
}

export function hasChanges(draft: Draft, saved: Saved, paths: string[]): boolean {
  const save = saveOf(draft, saved, paths);
  return !save || 'content' in save || 'photos' in save || 'confirm' in save;
}
