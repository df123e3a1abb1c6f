import type { Localised, ReportContent } from '#libs/contracts';
import type { QuotedPassage } from '#libs/extractive';
import type { Block } from '#libs/report-document';
import type { Material } from '../material.js';

/** A kind of report. Each is the default export of a file in `catalogue/`. */
export interface Template {
  /** Stored with each report, so it never changes. */
  name: string;
  /** Where a person chooses among the templates. */
  label: Localised;
  /** Stands before the room's own title. */
  title: Localised;
  /** The body of the document. Its attachments and appendices follow in every template. */
  sections: (Part | Chapter)[];
}

export interface Heading {
  /** Unique in its template. A plant's form names it in a placeholder, so it never changes. */
  key: string;
  heading: Localised;
}

/** A section made of parts, each under a subheading. */
export interface Chapter extends Heading {
  parts: Part[];
}

export interface Part extends Heading {
  /** With no blocks, the part is left out, heading and all. */
  blocks: (material: Material) => Block[];
  /** What it shows of the content that every template has. */
  field?: Field;
  /** Or else, the statement of the template's own that it shows. */
  passage?: Passage;
}

export type Field = Exclude<keyof ReportContent, 'passages'>;

export type CitedText = ReportContent['summary'];

export interface Passage extends QuotedPassage {
  /** What belongs in it. A model is asked in these words, and a person who edits it is shown them. */
  asks: Localised;
  /** It takes only what the room established, so a model's guess or plan is removed from it. */
  settled?: boolean;
}

export function partsOf({ sections }: Template): Part[] {
  return sections.flatMap((section) => ('parts' in section ? section.parts : section));
}

export function fieldsOf(template: Template): Field[] {
  return partsOf(template).flatMap(({ field }) => field ?? []);
}

export function passagesOf(template: Template): Passage[] {
  return partsOf(template).flatMap(({ passage }) => passage ?? []);
}

/** Where a part's text is in the content, as checks and edits name it. A part made from the room's data has none. */
export function pathOf({ field, passage }: Part): string | undefined {
  return passage ? `passages.${passage.key}` : field;
}

export function editablePathsOf(template: Template): string[] {
  return partsOf(template).flatMap((part) => pathOf(part) ?? []);
}
