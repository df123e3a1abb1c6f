import type { Element } from '@xmldom/xmldom';
import { excerpt } from '#libs/report-document';
import type { Relationship, WordPackage } from '../package/word-package.js';
import { attribute, descendantsOf, is } from '../package/xml.js';

const VML = 'urn:schemas-microsoft-com:vml';

const FETCHING_FIELD = /^\s*"?(INCLUDE(PICTURE|TEXT)?|IMPORT|LINK|DDE(AUTO)?|DATABASE|RD)\b/i;

/** Word notes the template that a document was begun from. One on the author's own disk is fetched from nowhere. */
const LOCAL_FILE = /^((file:\/\/\/)?[a-z]:[\\/]|file:\/\/\/(Users|home)\/|[^\\/:]+$)/i;

/** The first thing that Word would fetch on opening the file, or on updating its fields to print it. */
export function outsideLink(file: WordPackage, xmlParts: string[]): string | undefined {
  const [first] = [
    ...['', ...file.names]
      .flatMap((name) => file.relationships(name).filter(fetches))
      .map(({ target }) => target),
    ...xmlParts.flatMap((name) => linksIn(descendantsOf(file.read(name)))),
  ];
  return first === undefined ? undefined : excerpt(first, 120);
}

function fetches({ kind, target, external }: Relationship): boolean {
  // An embedded web page, which may refer to anything.
  if (kind === 'aFChunk') return true;
  if (kind === 'hyperlink' || (kind === 'attachedTemplate' && LOCAL_FILE.test(target))) return false;
  return external;
}

function linksIn(elements: Element[]): string[] {
  return [
    ...fieldCodes(elements).filter((code) => FETCHING_FIELD.test(code)),
    ...elements.flatMap((element) => {
      if (is(element, 'connectString')) return attribute(element) ?? [];
      return element.namespaceURI === VML ? (element.getAttribute('src') ?? []) : [];
    }),
  ].filter(Boolean);
}

/** A field's code can be split across runs, and can hold other fields. */
function fieldCodes(elements: Element[]): string[] {
  const closed: string[] = [];
  const open: string[] = [];
  for (const element of elements) {
    if (is(element, 'fldSimple')) closed.push(attribute(element, 'instr') ?? '');
    if (is(element, 'instrText')) open.push((open.pop() ?? '') + (element.textContent ?? ''));
    if (!is(element, 'fldChar')) continue;
    if (attribute(element, 'fldCharType') === 'begin') open.push('');
    if (attribute(element, 'fldCharType') === 'end') closed.push(open.pop() ?? '');
  }
  return [...closed, ...open];
}
