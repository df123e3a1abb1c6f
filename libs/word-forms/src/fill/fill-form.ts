import type { Element } from '@xmldom/xmldom';
import { type ReportDocument, Wording } from '#libs/report-document';
import { type LoadImage, loadImages, markParagraph } from '#libs/word';
import { arrange } from '../content/arrange.js';
import { lineValue } from '../content/lines.js';
import type { Item } from '../content/pieces.js';
import { at, childrenOf, create } from '../package/xml.js';
import type { Form } from '../read/read-form.js';
import { type Space, spaceAt } from '../read/space.js';
import { markEveryPage } from './draft-mark.js';
import { insertBlocks, insertLine, makeRoom } from './insert.js';
import { elementsOf, layOut } from './lay-out.js';
import { fontsOf, Look } from './look.js';
import { setProperties } from './properties.js';
import { Transplant } from './transplant.js';

interface Filling {
  run: Element;
  items: Item[];
  space: Space;
}

/** Uses the form up. No text is searched once it is in, so nothing that people wrote can pass for a placeholder. */
export async function fillForm(form: Form, document: ReportDocument, loadImage: LoadImage): Promise<Buffer> {
  for (const { kind, name, run } of form.slots) {
    makeRoom(run);
    if (kind === 'line') insertLine(run, lineValue(name, document));
  }

  const fillings = fillingsOf(form, document);
  const words = new Wording(document.language);
  const showsPhotos = fillings.some(({ items }) => items.some(({ kind }) => kind === 'figures'));
  const images = showsPhotos ? await loadImages(document, loadImage) : new Map<string, Buffer>();
  const draftMark = document.signOff?.draftMark;
  const laidOut = await layOut(
    [
      draftMark ? [markParagraph(draftMark, 'TableText')] : [],
      ...fillings.map(({ items, space: { width } }) => elementsOf(items, { images, words, width })),
    ],
    images,
  );
  const [[mark] = [], ...groups] = laidOut.groups;
  const lookOf = (run: Element): Look => new Look(run, form.styles, laidOut.styles);

  if (mark) {
    lookOf(plainRun(form)).dress(mark);
    markEveryPage(form, mark);
  }
  const transplant = new Transplant(form, laidOut);
  // Each look is taken before anything is inserted: two placeholders can share a paragraph.
  const insertions = fillings.map(({ run, space }, index) => ({
    run,
    look: lookOf(run),
    elements: (groups[index] ?? []).map((element) => transplant.bring(element, space.height)),
  }));
  for (const { run, elements, look } of insertions) insertBlocks(run, elements, look);
  transplant.settleLinks();
  return form.file.pack();
}

/** What goes at each block placeholder, and at either end of the body. */
function fillingsOf(form: Form, document: ReportDocument): Filling[] {
  const { slots, styles, body } = form;
  const { itemsAt, before, after } = arrange(document, new Set(shownIn(form)));
  const added = (items: Item[], next: Element | undefined): Omit<Filling, 'space'>[] => {
    if (items.length === 0) return [];
    const run = plainRun(form);
    body.insertBefore(create(body, 'p', {}, [run]), next ?? null);
    return [{ run, items }];
  };
  return [
    ...added(before, childrenOf(body)[0]),
    ...slots.filter(({ kind }) => kind === 'block').map(({ name, run }) => ({ run, items: itemsAt(name) })),
    ...added(after, at(body, 'sectPr')),
  ].map((filling) => ({ ...filling, space: spaceAt(filling.run, styles) }));
}

function shownIn({ slots }: Form): string[] {
  return slots.filter(({ alwaysShown }) => alwaysShown).map(({ name }) => name);
}

/** Stands for a placeholder that the form lacks. Many forms set their fonts on the text alone, and not in a style. */
function plainRun({ body, slots, styles }: Form): Element {
  const model = slots.find(({ kind }) => kind === 'block') ?? slots[0];
  const run = create(body, 'r');
  if (model) setProperties(run, [fontsOf(model.run, styles)]);
  return run;
}
