/**
 * What a report says and in what order, with no word on how it looks. An outline builds one; each format lays
 * it out. Every string is plain text, and it is the format's job to keep it so.
 */
export interface ReportDocument {
  title: string;
  /** What the report is filed under. */
  reference: string;
  author: string;
  /** Between the title and the first section. */
  opening: Block[];
  sections: Section[];
}

export interface Section {
  heading: string;
  blocks: Block[];
}

export type Block = TextBlock | FactsBlock | TableBlock | CodesBlock | FiguresBlock;

/** Each line of a `prose` block is a paragraph. A `note` is small print. */
export interface TextBlock {
  kind: 'prose' | 'note' | 'warning' | 'subheading';
  text: string;
}

export interface FactsBlock {
  kind: 'facts';
  facts: Fact[];
}

export interface Fact {
  label: string;
  /** Text, or a list of codes. */
  value: string | string[];
}

/** The last column holds the running text; those before it are short. */
export interface TableBlock {
  kind: 'table';
  headings: string[];
  rows: string[][];
}

/** Identifiers that are looked up rather than read, such as LOT numbers. */
export interface CodesBlock {
  kind: 'codes';
  codes: string[];
}

export interface FiguresBlock {
  kind: 'figures';
  figures: Figure[];
}

export interface Figure {
  filename: string;
  caption: string;
  /** Who sent it, when, and under what name. */
  credit: string;
  image: StoredImage;
}

export interface StoredImage {
  fileId: string;
  key: string;
  format: 'jpeg' | 'png';
  /** In pixels. */
  width: number;
  height: number;
}
