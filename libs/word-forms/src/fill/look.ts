import type { Element } from '@xmldom/xmldom';
import type { ParagraphStyle } from '#libs/word';
import {
  ancestorsOf,
  at,
  attribute,
  childrenOf,
  create,
  descendantsOf,
  is,
  isOn,
  setAttribute,
} from '../package/xml.js';
import { type FormStyles, inForce } from '../read/form-styles.js';
import { ownProperties, propertiesOf, setProperties } from './properties.js';

const PROSE: string[] = ['BodyText', 'DoubtedText'] satisfies ParagraphStyle[];

const HEADINGS: Partial<Record<string, string>> = {
  Heading1: 'heading 1',
  Heading2: 'heading 2',
} satisfies Partial<Record<ParagraphStyle, string>>;

/** Each script's font is named outright or by the theme. */
const FONT_ATTRIBUTES = [
  ['ascii', 'asciiTheme'],
  ['hAnsi', 'hAnsiTheme'],
  ['eastAsia', 'eastAsiaTheme'],
  ['cs', 'cstheme'],
];

/** In half-points: Word's, where a file names no size. */
const DEFAULT_SIZE = 20;

export function isProse(element: Element | undefined): boolean {
  return PROSE.includes(attribute(at(element, 'pPr', 'pStyle')) ?? '');
}

/** The fonts that a run is set in, from wherever it inherits them. */
export function fontsOf(run: Element, styles: FormStyles): Element {
  const levels = styles.ofRun(run).flatMap((level) => childrenOf(level, 'rFonts'));
  const fonts = create(run, 'rFonts');
  for (const names of FONT_ATTRIBUTES) {
    const deciding = levels.find((level) => names.some((name) => attribute(level, name)));
    for (const name of names) {
      const font = attribute(deciding, name);
      if (font) setAttribute(fonts, name, font);
    }
  }
  return fonts;
}

/**
 * Dresses what is inserted like its placeholder. Prose takes all of its formatting; tables, captions and notes
 * take its fonts, and its size if that is smaller. Our styles become direct formatting, so none meets the form's.
 */
export class Look {
  /** Those of the placeholder's paragraph, less its number and its page break, which only the first keeps. */
  readonly ofFurtherParagraphs: Element[];
  private readonly ofProse: Element[];
  private readonly indented: boolean;
  private readonly fonts: Element;
  private readonly size: number;

  constructor(
    placeholder: Element,
    private readonly form: FormStyles,
    private readonly ours: FormStyles,
  ) {
    const [paragraph = create(placeholder, 'p')] = ancestorsOf(placeholder, 'p');
    const levels = form.ofParagraph(paragraph);
    const unset = (name: string, off: Element): Element[] => (inForce(levels, name) ? [off] : []);
    this.ofFurtherParagraphs = [
      ...unset('numPr', create(paragraph, 'numPr', {}, [create(paragraph, 'numId', { val: 0 })])),
      ...unset('pageBreakBefore', create(paragraph, 'pageBreakBefore', { val: 0 })),
      ...ownProperties(paragraph).filter((property) => !is(property, 'sectPr')),
    ];
    this.ofProse = ownProperties(placeholder);
    this.indented = Array.from(inForce(levels, 'ind')?.attributes ?? []).some(
      ({ value }) => Number(value) !== 0,
    );
    this.fonts = fontsOf(placeholder, form);
    this.size = Number(attribute(inForce(form.ofRun(placeholder), 'sz'))) || DEFAULT_SIZE;
  }

  dress(element: Element): void {
    if (isProse(element)) this.dressProse(element);
    else if (is(element, 'p')) this.dressOther(element);
    else for (const paragraph of descendantsOf(element, 'p')) this.dressOther(paragraph);
  }

  private dressProse(paragraph: Element): void {
    const isKept = (property: Element): boolean =>
      is(property, 'pBdr') ||
      (is(property, 'keepNext') && isOn(property)) ||
      (is(property, 'ind') && !this.indented);
    setProperties(paragraph, [...this.flattened(paragraph).filter(isKept), ...this.ofFurtherParagraphs]);
    this.dressRuns(paragraph, this.ofProse);
  }

  private dressOther(paragraph: Element): void {
    const style = attribute(at(paragraph, 'pPr', 'pStyle')) ?? '';
    const heading = HEADINGS[style];
    const formsOwn = heading && this.form.idOf(heading);
    if (formsOwn) {
      setProperties(paragraph, [
        create(paragraph, 'pStyle', { val: formsOwn }),
        create(paragraph, 'keepNext'),
      ]);
      return;
    }

    const ofStyle = this.ours.ofStyle(style, 'rPr').flatMap((level) => childrenOf(level));
    const sizes = ['sz', 'szCs'].map((name) => create(paragraph, name, { val: this.size }));
    const ofText = [this.fonts, ...(heading ? ofStyle : this.noLarger(ofStyle)), ...sizes];
    this.dressRuns(paragraph, ofText);
    // Whatever the form's Normal style says, such as an indent, or an exact line height that would crop a photo.
    setProperties(paragraph, [
      ...this.flattened(paragraph),
      create(paragraph, 'snapToGrid', { val: 0 }),
      create(paragraph, 'spacing', { before: 0, after: 0 }),
      create(paragraph, 'ind', { left: 0, leftChars: 0, right: 0, firstLine: 0, firstLineChars: 0 }),
      create(paragraph, 'jc', { val: 'left' }),
      propertiesOf(paragraph, 'rPr', sizes),
    ]);
    const spacing = at(paragraph, 'pPr', 'spacing');
    if (spacing && attribute(spacing, 'line') === undefined) {
      setAttribute(spacing, 'line', 240);
      setAttribute(spacing, 'lineRule', 'auto');
    }
  }

  private dressRuns(paragraph: Element, ofText: Element[]): void {
    for (const run of descendantsOf(paragraph, 'r')) {
      setProperties(run, [...this.noLarger(this.flattened(run)), ...ofText]);
    }
  }

  /** A paragraph's or a run's own properties, and then those of our style for it. */
  private flattened(owner: Element): Element[] {
    const [style] = ownProperties(owner, 'pStyle', 'rStyle');
    const inherited = this.ours.ofStyle(attribute(style), is(owner, 'p') ? 'pPr' : 'rPr');
    return [
      ...ownProperties(owner).filter((property) => property !== style),
      ...inherited.flatMap((level) => childrenOf(level)),
    ];
  }

  private noLarger(properties: Element[]): Element[] {
    return properties.filter(
      (property) => !is(property, 'sz', 'szCs') || Number(attribute(property)) < this.size,
    );
  }
}
