import {
  AlignmentType,
  BorderStyle,
  type IBaseCharacterStyleOptions,
  type IBaseParagraphStyleOptions,
  type IBorderOptions,
  type ISpacingProperties,
  type IStylesOptions,
  LineRuleType,
  ShadingType,
  UnderlineType,
} from 'docx';
import { points, TEXT_WIDTH } from './page.js';
import { textWidth } from './text-metrics.js';

/** Dark text on pale fills, so that a black-and-white copy reads as well as the screen. */
export const COLOUR = {
  accent: '1F3A5F',
  muted: '4A4A4A',
  rule: 'B4BEC9',
  fill: 'EAEFF5',
  warning: '8A3B00',
  warningFill: 'FDF3E3',
};

/** In points. */
export const FONT_SIZE = { heading: 14, body: 12, table: 11, small: 9.5 };
const TITLE_SIZE = { min: 16, max: 20 };

export const HAIRLINE: IBorderOptions = { style: BorderStyle.SINGLE, size: 4, color: COLOUR.rule };

/** The usual partner of a Kai typeface in Taiwanese documents. */
const LATIN_FONT = 'Times New Roman';

const WARNING_BORDER: IBorderOptions = { ...HAIRLINE, color: COLOUR.warning, space: 3 };

const DOUBT_BAR: IBorderOptions = { style: BorderStyle.SINGLE, size: 18, color: '000000', space: 3 };

const PARAGRAPH_STYLES = {
  BodyText: { name: 'Body Text', paragraph: { spacing: spacing({ line: 19, after: 4 }) } },
  DoubtedText: { name: 'Text To Confirm', basedOn: 'BodyText', paragraph: { border: { left: DOUBT_BAR } } },
  Doubt: {
    name: 'Reason To Confirm',
    run: { size: halfPoints(10), bold: true, color: COLOUR.warning },
    paragraph: {
      keepLines: true,
      spacing: spacing({ line: 16, before: 2, after: 2 }),
      shading: { type: ShadingType.CLEAR, fill: COLOUR.warningFill },
      border: { left: DOUBT_BAR },
    },
  },
  Note: {
    name: 'Note',
    run: { size: halfPoints(10), color: COLOUR.muted },
    paragraph: { spacing: spacing({ line: 15, before: 6, after: 6 }), contextualSpacing: true },
  },
  Warning: {
    name: 'Warning',
    run: { bold: true, color: COLOUR.warning },
    paragraph: {
      alignment: AlignmentType.CENTER,
      spacing: spacing({ after: 10 }),
      shading: { type: ShadingType.CLEAR, fill: COLOUR.warningFill },
      border: { top: WARNING_BORDER, bottom: WARNING_BORDER },
    },
  },
  TableText: {
    name: 'Table Text',
    run: { size: halfPoints(FONT_SIZE.table) },
    paragraph: { spacing: spacing({ line: 15 }) },
  },
  TableHeading: { name: 'Table Heading', basedOn: 'TableText', run: { bold: true, color: COLOUR.accent } },
  Picture: {
    name: 'Picture',
    paragraph: {
      alignment: AlignmentType.CENTER,
      spacing: spacing({ before: 4, after: 4 }),
    },
  },
  MissingPicture: {
    name: 'Missing Picture',
    basedOn: 'Picture',
    run: { color: COLOUR.warning },
  },
  Credit: {
    name: 'Picture Credit',
    run: { size: halfPoints(FONT_SIZE.small), color: COLOUR.muted },
    paragraph: { alignment: AlignmentType.CENTER, keepLines: true, spacing: spacing({ line: 14, after: 6 }) },
  },
  Header: {
    name: 'header',
    run: { size: halfPoints(FONT_SIZE.small), color: COLOUR.muted },
    paragraph: { border: { bottom: { ...HAIRLINE, space: 3 } } },
  },
  Footer: {
    name: 'footer',
    run: { size: halfPoints(FONT_SIZE.small), color: COLOUR.muted },
    paragraph: { alignment: AlignmentType.CENTER },
  },
  TableEnd: {
    name: 'Table End',
    run: { size: halfPoints(1) },
    paragraph: { spacing: { line: points(1), lineRule: LineRuleType.EXACT } },
  },
} satisfies Record<string, IBaseParagraphStyleOptions>;

const BUILT_IN_STYLES = {
  title: {
    run: { bold: true, color: COLOUR.accent },
    paragraph: { alignment: AlignmentType.CENTER, keepNext: true, spacing: spacing({ after: 12 }) },
  },
  heading1: {
    next: 'BodyText',
    run: { size: halfPoints(FONT_SIZE.heading), bold: true, color: COLOUR.accent },
    paragraph: {
      outlineLevel: 0,
      keepNext: true,
      keepLines: true,
      spacing: spacing({ before: 14, after: 6 }),
      border: { bottom: { ...HAIRLINE, size: 8, color: COLOUR.accent, space: 2 } },
    },
  },
  heading2: {
    next: 'BodyText',
    run: { size: halfPoints(FONT_SIZE.body), bold: true, color: COLOUR.accent },
    paragraph: {
      outlineLevel: 1,
      keepNext: true,
      keepLines: true,
      spacing: spacing({ before: 8, after: 5 }),
    },
  },
  caption: {
    run: { size: halfPoints(FONT_SIZE.table), italics: false, color: '000000' },
    paragraph: {
      alignment: AlignmentType.CENTER,
      keepLines: true,
      spacing: spacing({ line: 15 }),
    },
  },
} satisfies IStylesOptions['default'];

export type ParagraphStyle = keyof typeof PARAGRAPH_STYLES | Capitalize<keyof typeof BUILT_IN_STYLES>;

const CHARACTER_STYLES = {
  Citation: { name: 'Message Citation', run: { size: halfPoints(9), color: COLOUR.muted } },
  CitationLink: { name: 'Message Link', basedOn: 'Citation', run: { color: COLOUR.accent } },
  // White on black, which no copier can lose.
  DoubtLabel: {
    name: 'Mark To Confirm',
    run: { color: 'FFFFFF', shading: { type: ShadingType.CLEAR, fill: '000000' } },
  },
  // Boxed, to be told from a doubt in black and white too.
  Mark: {
    name: 'Mark',
    run: {
      bold: true,
      color: COLOUR.warning,
      shading: { type: ShadingType.CLEAR, fill: COLOUR.warningFill },
      border: { ...HAIRLINE, size: 8, color: COLOUR.warning },
    },
  },
  DoubtedValue: { name: 'Value To Confirm', run: { bold: true, underline: { type: UnderlineType.THICK } } },
} satisfies Record<string, IBaseCharacterStyleOptions & { name: string }>;

export type CharacterStyle = keyof typeof CHARACTER_STYLES;

export function reportStyles(eastAsianFont: string, titleText: string): IStylesOptions {
  const { title } = BUILT_IN_STYLES;
  return {
    default: {
      ...BUILT_IN_STYLES,
      title: { ...title, run: { ...title.run, size: halfPoints(titleSize(titleText)) } },
      document: {
        run: {
          font: { ascii: LATIN_FONT, hAnsi: LATIN_FONT, cs: LATIN_FONT, eastAsia: eastAsianFont },
          size: halfPoints(FONT_SIZE.body),
          // `value` is the language of Latin text. As zh-TW it makes LibreOffice break English in mid-word.
          // So a report of either language is proofed as English, and the Chinese in it as zh-TW.
          language: { value: 'en-US', eastAsia: 'zh-TW' },
        },
      },
    },
    paragraphStyles: Object.entries(PARAGRAPH_STYLES).map(([id, style]) => ({
      id,
      basedOn: 'Normal',
      ...style,
    })),
    characterStyles: Object.entries(CHARACTER_STYLES).map(([id, style]) => ({ id, ...style })),
  };
}

/** A title shrinks a little before it takes a second line. */
function titleSize(text: string): number {
  const sizeOnOneLine = Math.floor(TEXT_WIDTH / textWidth(text, 1));
  return Math.min(Math.max(sizeOnOneLine, TITLE_SIZE.min), TITLE_SIZE.max);
}

function halfPoints(fontSize: number): number {
  return fontSize * 2;
}

/** A line height in points rather than a multiple, which would differ with each font that stands in. */
function spacing({ line = 0, before = 0, after = 0 }): ISpacingProperties {
  const height = line > 0 ? { line: points(line), lineRule: LineRuleType.AT_LEAST } : {};
  return { before: points(before), after: points(after), ...height };
}
