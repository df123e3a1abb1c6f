/** Rows of one or two, in order: neighbours share a row when both are narrow. */
export function pairUp<Item>(items: Item[], isNarrow: (item: Item) => boolean): Item[][] {
  const rows: Item[][] = [];
  for (const item of items) {
    const last = rows.at(-1);
    if (last?.length === 1 && [...last, item].every(isNarrow)) last.push(item);
    else rows.push([item]);
  }
  return rows;
}
