import type { Language } from '#libs/contracts';

/**
 * What a report says and in what order, with no word on how it looks. An outline builds one; each format lays
 * it out. Every string is plain text, and it is the format's job to keep it so.
 */
export interface ReportDocument {
  language: Language;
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

export type Block = TextBlock | StatementBlock | FactsBlock | TableBlock | CodesBlock | FiguresBlock;

/** Each line of a `prose` block is a paragraph. A `note` is small print. */
export interface TextBlock {
  kind: 'prose' | 'note' | 'warning' | 'subheading';
  text: string;
}

export interface StatementBlock {
  kind: 'statement';
  statement: Statement;
}

/** What a writer claims. Its citations and its doubt are never part of its text, so no text can pass for them. */
export interface Statement {
  lines: CitedLine[];
  /** Set when the reader has to confirm it. */
  doubt: Doubt | null;
}

export interface CitedLine {
  /** Holds no line break. */
  text: string;
  citations: Citation[];
}

export interface Citation {
  seq: number;
  /** Whether the document lists that message. It cannot list one that does not exist. */
  linked: boolean;
}

export interface Doubt {
  /** In words, the missing values included. */
  reason: string;
  /** The missing values, as the statement spells them. */
  values: string[];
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
  rows: Cell[][];
}

export type Cell = string | Statement | MessageNumber;

/** Opens a row that shows a message. */
export interface MessageNumber {
  seq: number;
  /** Whether this is the row that citations of the message lead to. */
  cited: boolean;
}

export function isStatement(cell: Cell): cell is Statement {
  return typeof cell !== 'string' && 'lines' in cell;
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
