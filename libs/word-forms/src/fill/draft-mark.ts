import type { Element } from '@xmldom/xmldom';
import { cm } from '#libs/word';
import { attribute, childrenOf, create, descendantsOf, documentOf, is, R, W } from '../package/xml.js';
import type { Form } from '../read/read-form.js';
import { ownProperties, setProperties, shrink } from './properties.js';

const EMPTY_HEADER = {
  kind: 'header',
  pattern: 'header#.xml',
  type: 'application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml',
  bytes: Buffer.from(`<w:hdr xmlns:w="${W}"/>`),
};

const PAGES = ['default', 'first', 'even'];

/** In the top margin, where it moves nothing of the form. */
const FRAME = { wrap: 'around', vAnchor: 'page', hAnchor: 'page', xAlign: 'center', y: cm(0.45) };

/** Puts the paragraph at the top of every page, by way of every header. */
export function markEveryPage({ file, main, body }: Form, mark: Element): void {
  // A later section that has no header of its own takes that of the one before.
  const section = descendantsOf(body, 'sectPr')[0] ?? (body.appendChild(create(body, 'sectPr')) as Element);
  const headed = childrenOf(section, 'headerReference').map((link) => attribute(link, 'type'));
  for (const type of PAGES.filter((pages) => !headed.includes(pages))) {
    const link = create(section, 'headerReference', { type });
    link.setAttributeNS(R, 'r:id', file.add(main, EMPTY_HEADER));
    section.insertBefore(link, section.firstChild);
  }

  setProperties(mark, [create(mark, 'framePr', FRAME), ...ownProperties(mark)]);
  const headers = file.relationships(main).filter(({ kind }) => kind === 'header');
  for (const header of new Set(headers.map(({ target }) => file.edit(target)))) {
    // A frame hangs on the paragraph after it, and one in a table will not do.
    if (!is(childrenOf(header)[0], 'p')) header.insertBefore(shrink(create(header, 'p')), header.firstChild);
    header.insertBefore(documentOf(header).importNode(mark, true), header.firstChild);
  }
}
