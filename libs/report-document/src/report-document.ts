import type { Language } from '#libs/contracts';

/**
 * What a report says and in what order, with no word on how it looks. An outline builds one; each format lays
 * it out. Every string is plain text, and it is the format's job to keep it so.
 */
export interface ReportDocument {
  language: Language;
  title: string;
  /** The room's own title. */
  subject: string;
  /** What the report is filed under. */
  reference: string;
  author: string;
  /** All of the room's facts and LOTs, wherever the blocks show them. */
  facts: Fact[];
  lots: string[];
  /** Null only for a report from before there were checks. */
  signOff: SignOff | null;
  /** Between the title and the first section. */
  opening: Block[];
  sections: Section[];
}

/** Who stands behind the document. */
export interface SignOff {
  /** 草稿, for every page; null once it is approved. */
  draftMark: string | null;
  /** Its revision and version, in words; null where a report is not kept. */
  edition: string | null;
  prepared: SignatureBox;
  approved: SignatureBox;
}

/** `name` and `time` are empty while it waits to be signed. */
export interface SignatureBox {
  label: string;
  name: string;
  time: string;
}

export interface Section {
  /** The same in every language and release. */
  key: string;
  heading: string;
  blocks: Block[];
}

export type Block = TextBlock | StatementBlock | FactsBlock | TableBlock | CodesBlock | FiguresBlock;

/** Each line of a `prose` block is a paragraph. A `note` is small print. A `gap` is for a person to fill in. */
export interface TextBlock {
  kind: 'prose' | 'note' | 'warning' | 'subheading' | 'gap';
  text: string;
  /** Of a subheading that opens one of a template's parts, which runs to the next subheading. */
  key?: string;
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
  /** In place of a doubt: who vouched for it, in words. */
  confirmation?: string;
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
  key: string;
  label: string;
  /** Text, or a list of codes. */
  value: string | string[];
}

export interface TableBlock {
  kind: 'table';
  headings: string[];
  rows: Cell[][];
  /** The one that holds running text, if not the last. The others are short. */
  textColumn?: number;
}

export type Cell = string | Statement | MessageNumber | FlaggedText;

/** Text with a word that must catch the eye, such as 逾期. */
export interface FlaggedText {
  text: string;
  flag: string;
}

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
  /** Small enough to stand two abreast, for pictures in the midst of the text. */
  compact?: boolean;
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
