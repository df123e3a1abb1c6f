import type { Element } from '@xmldom/xmldom';
import { at, childrenOf, create, documentOf, remove } from '../package/xml.js';

/** Word refuses properties that are out of the schema's order. */
const ORDER = {
  pPr: `pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers pBdr shd tabs
    suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi adjustRightInd
    snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection textAlignment
    textboxTightWrap outlineLvl divId cnfStyle rPr sectPr`.split(/\s+/),
  rPr: `rStyle rFonts b bCs i iCs caps smallCaps strike dstrike outline shadow emboss imprint noProof snapToGrid
    vanish webHidden color spacing w kern position sz szCs highlight u effect bdr shd fitText vertAlign rtl cs em
    lang eastAsianLayout specVanish oMath`.split(/\s+/),
};

/** A `pPr` or `rPr` made of copies of the properties. Of two that have one name, the first counts. */
export function propertiesOf(near: Element, kind: keyof typeof ORDER, properties: Element[]): Element {
  const order = ORDER[kind];
  // Word's later additions come last.
  const rank = ({ localName }: Element): number => order.indexOf(localName ?? '') + 1 || order.length + 1;
  const chosen = properties
    .filter(
      ({ localName }, index) => properties.findIndex((other) => other.localName === localName) === index,
    )
    .sort((one, other) => rank(one) - rank(other));
  return create(
    near,
    kind,
    {},
    chosen.map((property) => documentOf(near).importNode(property, true)),
  );
}

/** Replaces those of a paragraph or a run. */
export function setProperties(owner: Element, properties: Element[]): void {
  const kind = owner.localName === 'p' ? 'pPr' : 'rPr';
  const made = propertiesOf(owner, kind, properties);
  remove(at(owner, kind));
  if (made.firstChild) owner.insertBefore(made, owner.firstChild);
}

export function ownProperties(owner: Element, ...names: string[]): Element[] {
  return childrenOf(childrenOf(owner, 'pPr', 'rPr')[0], ...names);
}

/** An empty paragraph of a point's height, for where Word needs one. */
export function shrink(paragraph: Element, kept: Element[] = []): Element {
  setProperties(paragraph, [
    ...kept,
    create(paragraph, 'snapToGrid', { val: 0 }),
    create(paragraph, 'spacing', { before: 0, after: 0, line: 20, lineRule: 'exact' }),
    create(paragraph, 'rPr', {}, [create(paragraph, 'sz', { val: 2 })]),
  ]);
  return paragraph;
}
