import type { Element } from '@xmldom/xmldom';
import { ApiError, FORM_LIMITS, type Localised, type Placeholder } from '#libs/contracts';
import { excerpt } from '#libs/report-document';
import { cm } from '#libs/word';
import type { WordPackage } from '../package/word-package.js';
import { ancestorsOf, at, attribute, childrenOf, descendantsOf, is, isOn, R } from '../package/xml.js';
import { acceptChanges } from './accept-changes.js';
import { FormRefusal } from './form-refusal.js';
import { FormStyles, inForce } from './form-styles.js';
import { isolateMarks, type Mark } from './marks.js';
import { openForm } from './open-form.js';
import { placeOf, STORIES, type Story } from './place.js';
import { spaceAt } from './space.js';
import type { Vocabulary } from './vocabulary.js';

const LEAST_BLOCK_WIDTH_CM = 4;

/** One placeholder, where it stands. */
export interface Slot extends Pick<Placeholder, 'name' | 'kind'> {
  run: Element;
  /** False in a header or footer that a short report never reaches. */
  alwaysShown: boolean;
}

export interface Form {
  file: WordPackage;
  /** The name of the part that holds the body. */
  main: string;
  body: Element;
  /** Of every part that holds text. */
  roots: Element[];
  styles: FormStyles;
  slots: Slot[];
}

/** Opens a form, ready to be filled, or rejects with an `ApiError` that says what its author has to change. */
export async function readForm(bytes: Buffer, vocabulary: Vocabulary): Promise<Form> {
  const { file, main, body } = await openForm(bytes);
  const stylesPart = file.related(main, 'styles');
  const styles = new FormStyles(stylesPart === undefined ? undefined : file.read(stylesPart));
  const onFirstPages = firstPageFurniture(body);
  const stories = new Map<string, { story: Story; alwaysShown: boolean }>([
    [main, { story: 'body', alwaysShown: true }],
  ]);
  for (const { id, kind, target } of file.relationships(main)) {
    if (!Object.hasOwn(STORIES, kind) || stories.get(target)?.alwaysShown) continue;
    stories.set(target, { story: kind as Story, alwaysShown: onFirstPages.has(id) });
  }

  const slots: Slot[] = [];
  for (const [part, { story, alwaysShown }] of stories) {
    const root = file.edit(part);
    if (descendantsOf(root, 't').some(({ parentNode }) => !is(parentNode, 'r'))) {
      throw new ApiError('form_damaged', { part });
    }
    acceptChanges(root);
    for (const mark of isolateMarks(root)) {
      const where = (): Localised => placeOf(mark.run, root, story);
      const { name, kind } = identify(mark, vocabulary, where);
      if (kind === 'block' && !(story === 'body' && canGrow(mark.run, styles))) {
        const details = { placeholder: mark.typed, where: where(), width_cm: LEAST_BLOCK_WIDTH_CM };
        throw new FormRefusal('form_placeholder_misplaced', details);
      }
      if (slots.push({ name, kind, run: mark.run, alwaysShown }) > FORM_LIMITS.placeholders) {
        throw new ApiError('form_too_many_placeholders', { limit: FORM_LIMITS.placeholders });
      }
    }
  }
  if (slots.length === 0) throw new ApiError('form_without_placeholders', { example: '{{summary}}' });
  return { file, main, body, roots: [...stories.keys()].map((part) => file.read(part)), styles, slots };
}

function identify({ typed, name }: Mark, vocabulary: Vocabulary, where: () => Localised): Placeholder {
  const known = name === undefined ? undefined : vocabulary.find(name);
  if (known) return known;
  const details = { placeholder: excerpt(typed, 60), where: where() };
  if (name === undefined) throw new FormRefusal('form_placeholder_unclosed', details);
  throw new FormRefusal('form_placeholder_unknown', {
    ...details,
    template: vocabulary.label,
    nearest: `{{${vocabulary.nearest(name)}}}`,
  });
}

/** A text box or a frame cannot run on to the next page, and hides what does not fit. */
function canGrow(run: Element, styles: FormStyles): boolean {
  const isFramed = ancestorsOf(run, 'p').some((paragraph) =>
    inForce(styles.ofParagraph(paragraph), 'framePr'),
  );
  const isTurned = ancestorsOf(run, 'tc').some(
    (cell) => !/^(lrTb|tb$)/.test(attribute(at(cell, 'tcPr', 'textDirection')) ?? 'lrTb'),
  );
  return (
    ancestorsOf(run, 'txbxContent').length === 0 &&
    !isFramed &&
    !isTurned &&
    spaceAt(run, styles).width >= cm(LEAST_BLOCK_WIDTH_CM)
  );
}

/** The relationship ids of the headers and footers that sections open with. */
function firstPageFurniture(body: Element): Set<string | null> {
  return new Set(
    descendantsOf(body, 'sectPr').flatMap((section) =>
      childrenOf(section, 'headerReference', 'footerReference')
        .filter((link) => attribute(link, 'type') === (isOn(at(section, 'titlePg')) ? 'first' : 'default'))
        .map((link) => link.getAttributeNS(R, 'id')),
    ),
  );
}
