import { type Document, Element, type Node } from '@xmldom/xmldom';

export const W = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
export const R = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const XML = 'http://www.w3.org/XML/1998/namespace';

/** By namespace, since a file may call it by any prefix. */
export function is(node: Node | null | undefined, ...names: string[]): boolean {
  return node?.namespaceURI === W && names.includes(node.localName ?? '');
}

export function childrenOf(parent: Node | undefined, ...names: string[]): Element[] {
  const found: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node instanceof Element && (names.length === 0 || is(node, ...names))) found.push(node);
  }
  return found;
}

/** The first element at the end of a path of children. */
export function at(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => childrenOf(element, name)[0], parent);
}

/** In document order. With no name, those of every namespace. */
export function descendantsOf(root: Node, ...names: string[]): Element[] {
  const found: Element[] = [];
  const visit = (parent: Node): void => {
    for (const element of childrenOf(parent)) {
      if (names.length === 0 || is(element, ...names)) found.push(element);
      visit(element);
    }
  };
  visit(root);
  return found;
}

/** The nearest first. */
export function ancestorsOf(node: Node, ...names: string[]): Element[] {
  const found: Element[] = [];
  for (let parent = node.parentNode; parent instanceof Element; parent = parent.parentNode) {
    if (names.length === 0 || is(parent, ...names)) found.push(parent);
  }
  return found;
}

export function attribute(element: Element | undefined, name = 'val'): string | undefined {
  return element?.getAttributeNS(W, name) ?? undefined;
}

export function setAttribute(element: Element, name: string, value: string | number): void {
  element.setAttributeNS(W, `${element.prefix ?? 'w'}:${name}`, String(value));
}

/** A switch such as `<w:titlePg/>` is on unless it says otherwise. */
export function isOn(element: Element | undefined): boolean {
  return element !== undefined && !['0', 'false', 'off'].includes(attribute(element) ?? '');
}

export function documentOf(node: Node): Document {
  if (!node.ownerDocument) throw new Error('The node is in no document');
  return node.ownerDocument;
}

/** A new element for the document that `near` is in. */
export function create(
  near: Node,
  name: string,
  attributes: Record<string, string | number> = {},
  children: Node[] = [],
): Element {
  const element = documentOf(near).createElementNS(W, `w:${name}`);
  for (const [key, value] of Object.entries(attributes)) setAttribute(element, key, value);
  for (const node of children) element.appendChild(node);
  return element;
}

export function setText(element: Element, text: string): Element {
  element.textContent = text;
  element.setAttributeNS(XML, 'xml:space', 'preserve');
  return element;
}

export function copyOf(element: Element): Element {
  return element.cloneNode(true) as Element;
}

export function remove(node: Node | undefined): void {
  node?.parentNode?.removeChild(node);
}

export function insertBefore(next: Node, nodes: Node[]): void {
  for (const node of nodes) next.parentNode?.insertBefore(node, next);
}

export function replace(old: Node, nodes: Node[]): void {
  insertBefore(old, nodes);
  remove(old);
}

/** What a paragraph, a run or a wrapper of runs holds, without its properties. */
export function contentOf(element: Element): Element[] {
  if (is(element, 'sdt')) return childrenOf(at(element, 'sdtContent'));
  return childrenOf(element).filter((node) => !is(node, `${element.localName ?? ''}Pr`));
}

export function unwrap(element: Element): void {
  replace(element, contentOf(element));
}
