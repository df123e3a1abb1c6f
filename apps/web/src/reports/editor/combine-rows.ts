import { diffArrays } from 'diff';
import type { Edit, Sides } from './merge.js';
import { type Row, wordingOf, wordingOfRow } from './parts.js';

type Stretch = Record<'base' | 'mine' | 'theirs', Row[]>;

/** As diff3 does with lines: the rows that neither changed divide the part, and each stretch is merged alone. */
export function combineRows(edit: Edit<Row[]>, theirs: Row[]): Sides<Row[]> {
  const whole = { ...edit, theirs };
  const stretches = stretchesOf(whole).flatMap(rowByRow).map(sidesOf);
  const sides = {
    mine: stretches.flatMap((stretch) => stretch.mine),
    theirs: stretches.flatMap((stretch) => stretch.theirs),
  };
  // A move looks like a removal and an addition, which may double a row or bring back one that the other took out.
  const isTangled =
    hasDoubles(sides.mine) ||
    hasDoubles(sides.theirs) ||
    bringsBack(sides.mine, edit.base, edit.mine) ||
    bringsBack(sides.theirs, edit.base, theirs);
  return isTangled ? { mine: edit.mine, theirs } : sides;
}

function stretchesOf({ base, mine, theirs }: Stretch): Stretch[] {
  const [inMine, inTheirs] = [placesOf(base, mine), placesOf(base, theirs)];
  const stretches: Stretch[] = [];
  let from = { base: 0, mine: 0, theirs: 0 };
  const cutAt = (to: typeof from): void => {
    stretches.push({
      base: base.slice(from.base, to.base),
      mine: mine.slice(from.mine, to.mine),
      theirs: theirs.slice(from.theirs, to.theirs),
    });
    from = to;
  };
  for (const [index, myIndex] of inMine) {
    const theirIndex = inTheirs.get(index);
    if (theirIndex === undefined) continue;
    cutAt({ base: index, mine: myIndex, theirs: theirIndex });
    cutAt({ base: index + 1, mine: myIndex + 1, theirs: theirIndex + 1 });
  }
  cutAt({ base: base.length, mine: mine.length, theirs: theirs.length });
  return stretches;
}

/** Where each row that was left alone now stands, by where it stood. */
function placesOf(before: Row[], after: Row[]): Map<number, number> {
  const places = new Map<number, number>();
  let [was, is] = [0, 0];
  for (const { added, removed, count } of diffArrays(before.map(wordingOfRow), after.map(wordingOfRow))) {
    if (!added && !removed) for (let row = 0; row < count; row += 1) places.set(was + row, is + row);
    if (!added) was += count;
    if (!removed) is += count;
  }
  return places;
}

/** Rows that were only reworded do not meet for being neighbours. */
function rowByRow(stretch: Stretch): Stretch[] {
  const { base, mine, theirs } = stretch;
  if (mine.length !== base.length || theirs.length !== base.length) return [stretch];
  return base.map((row, at) => ({
    base: [row],
    mine: mine.slice(at, at + 1),
    theirs: theirs.slice(at, at + 1),
  }));
}

function sidesOf({ base, mine, theirs }: Stretch): Sides<Row[]> {
  const was = wordingOf(base);
  if (wordingOf(theirs) === was) return { mine, theirs: mine };
  return wordingOf(mine) === was ? { mine: theirs, theirs } : { mine, theirs };
}

function hasDoubles(rows: Row[]): boolean {
  return new Set(rows.map(({ key }) => key)).size < rows.length;
}

function bringsBack(merged: Row[], base: Row[], side: Row[]): boolean {
  const removed = new Set(base.map(wordingOfRow));
  for (const row of side) removed.delete(wordingOfRow(row));
  return merged.some((row) => removed.has(wordingOfRow(row)));
}
