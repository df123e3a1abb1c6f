import type { Element } from '@xmldom/xmldom';
import { linesOf } from '#libs/report-document';
import {
  ancestorsOf,
  at,
  attribute,
  childrenOf,
  contentOf,
  create,
  insertBefore,
  is,
  remove,
  replace,
  setAttribute,
  setText,
  unwrap,
} from '../package/xml.js';
import { isProse, type Look } from './look.js';
import { ownProperties, setProperties, shrink } from './properties.js';

const INVISIBLE = [
  'bookmarkStart',
  'bookmarkEnd',
  'proofErr',
  'permStart',
  'permEnd',
  'lastRenderedPageBreak',
];

/** Frees a placeholder from whatever would hide or cut off its value, or put another in its place. */
export function makeRoom(run: Element): void {
  remove(at(run, 'rPr', 'vanish'));
  // A content control may be bound to a value of its own, which Word shows on opening.
  for (const control of ancestorsOf(run, 'sdt')) {
    if (at(control, 'sdtPr', 'showingPlcHdr')) remove(at(run, 'rPr', 'rStyle'));
    unwrap(control);
  }
  for (const row of ancestorsOf(run, 'tr')) {
    const height = at(row, 'trPr', 'trHeight');
    if (height && attribute(height, 'hRule') === 'exact') setAttribute(height, 'hRule', 'atLeast');
  }
}

export function insertLine(run: Element, text: string): void {
  contentOf(run).forEach(remove);
  linesOf(text.replaceAll('\t', ' ')).forEach((line, index) => {
    if (index > 0) run.appendChild(create(run, 'br'));
    run.appendChild(setText(create(run, 't'), line));
  });
}

/** Cuts the placeholder's paragraph in two around the elements. Prose runs on from a label, and into what follows. */
export function insertBlocks(run: Element, elements: Element[], look: Look): void {
  const [first, last] = [elements[0], elements.at(-1)];
  const [opensInProse, endsInProse] = [isProse(first), isProse(last)];
  for (const element of elements) look.dress(element);

  while (!is(run.parentNode, 'p')) unwrap(run.parentNode as Element);
  // Word cuts off a row that outgrows the page and may not be split.
  for (const row of ancestorsOf(run, 'tr'))
    childrenOf(at(row, 'trPr'), 'cantSplit', 'tblHeader').forEach(remove);
  const paragraph = run.parentNode as Element;
  const content = contentOf(paragraph);
  const [before, after] = [content.slice(0, content.indexOf(run)), content.slice(content.indexOf(run) + 1)];
  const own = ownProperties(paragraph).filter((property) => !is(property, 'sectPr'));
  const [pageBreak, sectionEnd] = [
    ownProperties(paragraph, 'pageBreakBefore'),
    ownProperties(paragraph, 'sectPr'),
  ];

  if (!first || !last) {
    remove(run);
    if (![...before, ...after].some(isVisible)) shrink(paragraph, [...pageBreak, ...sectionEnd]);
    return;
  }
  replace(paragraph, elements);

  if (opensInProse) {
    const brought = ownProperties(first, 'keepNext', 'pBdr', ...(before.some(isVisible) ? [] : ['ind']));
    setProperties(first, [...brought, ...own]);
    const [opening = null] = contentOf(first);
    for (const node of before) first.insertBefore(node, opening);
  } else {
    const head = create(run, 'p', {}, before);
    const keepNext = create(run, 'keepNext');
    if (before.some(isVisible)) setProperties(head, [keepNext, ...own]);
    else shrink(head, [keepNext, ...pageBreak]);
    insertBefore(first, [head]);
  }

  if (endsInProse) {
    setProperties(last, [...ownProperties(last), ...sectionEnd]);
    for (const node of after) last.appendChild(node);
  } else {
    // A cell has to end in a paragraph, and two tables with none between them become one.
    const tail = create(run, 'p', {}, after);
    if (after.some(isVisible)) setProperties(tail, [...look.ofFurtherParagraphs, ...sectionEnd]);
    else shrink(tail, sectionEnd);
    last.parentNode?.insertBefore(tail, last.nextSibling);
  }
}

function isVisible(node: Element): boolean {
  if (is(node, 'r')) return contentOf(node).some(isVisible);
  return is(node, 't') ? node.textContent?.trim() !== '' : !is(node, ...INVISIBLE);
}
