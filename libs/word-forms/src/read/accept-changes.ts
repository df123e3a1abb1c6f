import type { Element } from '@xmldom/xmldom';
import { at, childrenOf, contentOf, descendantsOf, is, remove, unwrap } from '../package/xml.js';

const DELETED = ['del', 'moveFrom'];
const INSERTED = ['ins', 'moveTo'];
const RECORDS = [
  ...['r', 'p', 'sect', 'tbl', 'tr', 'tc'].map((owner) => `${owner}PrChange`),
  ...['moveFrom', 'moveTo'].flatMap((move) => [`${move}RangeStart`, `${move}RangeEnd`]),
  'tblPrExChange',
  'tblGridChange',
  'numberingChange',
  'cellIns',
];

/** As Word's Accept All Changes: a report shows the form as its author last saw it, without their markup. */
export function acceptChanges(root: Element): void {
  descendantsOf(root, ...RECORDS).forEach(remove);
  for (const element of descendantsOf(root, 'tr', 'tc')) {
    if (at(element, 'trPr', 'del') ?? at(element, 'tcPr', 'cellDel')) remove(element);
  }
  for (const table of descendantsOf(root, 'tbl')) {
    if (descendantsOf(table, 'tr').length === 0) remove(table);
  }
  const unended = descendantsOf(root, 'p').filter(
    (paragraph) => childrenOf(at(paragraph, 'pPr', 'rPr'), ...DELETED).length > 0,
  );
  descendantsOf(root, ...DELETED).forEach(remove);
  descendantsOf(root, ...INSERTED).forEach(unwrap);
  unended.forEach(joinToNext);
}

function joinToNext(paragraph: Element): void {
  let next = paragraph.nextSibling;
  while (next && !is(next, 'p', 'tbl', 'sdt')) next = next.nextSibling;
  if (!next || !is(next, 'p')) return;
  const [first = null] = contentOf(next as Element);
  for (const node of contentOf(paragraph)) next.insertBefore(node, first);
  remove(paragraph);
}
