import type { Element } from '@xmldom/xmldom';
import { cm } from '#libs/word';
import { attribute, descendantsOf, documentOf, is, R, remove, setAttribute, unwrap } from '../package/xml.js';
import type { Form } from '../read/read-form.js';
import type { LaidOut } from './lay-out.js';

const EMU_PER_TWIP = 635;

/** For a photo's caption, and a header that is taller than its margin. */
const ROOM_UNDER_PHOTO = cm(4);

/** Brings laid-out elements into a form's body, with their photos, under ids and names that the form does not use. */
export class Transplant {
  private readonly formsIds = new Set<string | null | undefined>();
  private readonly formsBookmarks = new Set<string | undefined>();
  private readonly ourBookmarks = new Set<string>();
  private readonly links: Element[] = [];
  private readonly photos = new Map<string, string>();
  private lastId = 0;

  constructor(
    private readonly form: Form,
    private readonly source: LaidOut,
  ) {
    for (const element of form.roots.flatMap((root) => descendantsOf(root))) {
      this.formsIds.add(
        element.localName === 'docPr' ? element.getAttribute('id') : attribute(element, 'id'),
      );
      if (is(element, 'bookmarkStart')) this.formsBookmarks.add(attribute(element, 'name'));
    }
  }

  bring(original: Element, pageHeight: number): Element {
    const copy = documentOf(this.form.body).importNode(original, true);
    const bookmarkIds = new Map<string | undefined, number | undefined>();
    for (const element of descendantsOf(copy)) {
      if (is(element, 'bookmarkStart')) bookmarkIds.set(attribute(element, 'id'), this.nameBookmark(element));
      if (is(element, 'bookmarkStart', 'bookmarkEnd')) {
        const id = bookmarkIds.get(attribute(element, 'id'));
        if (id === undefined) remove(element);
        else setAttribute(element, 'id', id);
      }
      if (is(element, 'hyperlink')) this.links.push(element);
      if (is(element, 'drawing')) this.bringPhoto(descendantsOf(element), pageHeight);
    }
    return copy;
  }

  /** Once all is in. A citation of a message that the form does not list becomes plain text. */
  settleLinks(): void {
    for (const link of this.links) {
      const name = this.freeName(attribute(link, 'anchor'));
      if (this.ourBookmarks.has(name)) setAttribute(link, 'anchor', name);
      else unwrap(link);
    }
  }

  /** Gives its new id, or nothing when an earlier copy of the same list has the name. */
  private nameBookmark(bookmark: Element): number | undefined {
    const name = this.freeName(attribute(bookmark, 'name'));
    if (this.ourBookmarks.has(name)) return undefined;
    this.ourBookmarks.add(name);
    setAttribute(bookmark, 'name', name);
    return this.freeId();
  }

  private bringPhoto(drawing: Element[], pageHeight: number): void {
    const tallest = Math.max(pageHeight - ROOM_UNDER_PHOTO, ROOM_UNDER_PHOTO) * EMU_PER_TWIP;
    for (const element of drawing) {
      if (element.hasAttribute('cy')) limitHeight(element, tallest);
      if (element.localName === 'docPr') element.setAttribute('id', String(this.freeId()));
      const id = element.getAttributeNS(R, 'embed');
      if (id) element.setAttributeNS(R, 'r:embed', this.photos.get(id) ?? this.addPhoto(id));
    }
  }

  private addPhoto(sourceId: string): string {
    const { file, main } = this.form;
    const { bytes, format } = this.source.image(sourceId);
    const id = file.add(main, {
      kind: 'image',
      pattern: `media/photo#.${format}`,
      type: `image/${format}`,
      bytes,
    });
    this.photos.set(sourceId, id);
    return id;
  }

  /** A form made from an earlier report still has that report's bookmarks. */
  private freeName(name = ''): string {
    return this.formsBookmarks.has(name) ? this.freeName(`${name}_`) : name;
  }

  private freeId(): number {
    do this.lastId++;
    while (this.formsIds.has(String(this.lastId)));
    return this.lastId;
  }
}

function limitHeight(extent: Element, tallest: number): void {
  const scale = Math.min(1, tallest / Number(extent.getAttribute('cy')));
  for (const side of ['cx', 'cy']) {
    extent.setAttribute(side, String(Math.round(Number(extent.getAttribute(side)) * scale)));
  }
}
