import { diffArrays } from 'diff';
import type { Comparison } from '#libs/contracts';

type Line = Comparison['sections'][number]['lines'][number];
type Change = Line[number]['change'];

/** A code or a number changes as a whole; Chinese, having no spaces, a character at a time. */
const TOKEN = /[A-Za-z\d]+(?:[-_.,:/][A-Za-z\d]+)*|[^]/gu;

/** The search for a difference grows with its square. Beyond this, the old goes and the new comes whole. */
const MAX_EDITS = 300;

/** With less in common, two lines read better apart than woven together. */
const MIN_SHARED = 0.4;

export function compareLines(before: string[], after: string[]): Line[] {
  const lines: Line[] = [];
  let removed: string[] = [];
  for (const { change, items } of differences(before, after)) {
    if (change === 'removed') removed = items;
    else {
      lines.push(...replacement(removed, change === 'added' ? items : []));
      if (change === 'same') lines.push(...items.map((text) => [{ change, text }]));
      removed = [];
    }
  }
  return [...lines, ...replacement(removed, [])];
}

function replacement(removed: string[], added: string[]): Line[] {
  return Array.from({ length: Math.max(removed.length, added.length) }, (_, index): Line[] => {
    const [old, now] = [removed[index], added[index]];
    const woven = old && now && weave(old, now);
    if (woven) return [woven];
    return [...whole('removed', old), ...whole('added', now)];
  }).flat();
}

function whole(change: Change, text: string | undefined): Line[] {
  return text === undefined ? [] : [[{ change, text }]];
}

function weave(old: string, now: string): Line | undefined {
  const runs = differences(old.match(TOKEN) ?? [], now.match(TOKEN) ?? []).map(({ change, items }) => ({
    change,
    text: items.join(''),
  }));
  const shared = runs.reduce((sum, { change, text }) => sum + (change === 'same' ? text.length : 0), 0);
  return shared >= MIN_SHARED * Math.max(old.length, now.length) ? runs : undefined;
}

function differences(before: string[], after: string[]): { change: Change; items: string[] }[] {
  return (
    diffArrays(before, after, { maxEditLength: MAX_EDITS })?.map(({ added, removed, value }) => ({
      change: added ? 'added' : removed ? 'removed' : 'same',
      items: value,
    })) ?? [
      { change: 'removed', items: before },
      { change: 'added', items: after },
    ]
  );
}
