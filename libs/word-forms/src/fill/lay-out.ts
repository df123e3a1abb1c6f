import type { Element } from '@xmldom/xmldom';
import { Document, type Paragraph, type Table } from 'docx';
import {
  type Layout,
  layOutBlocks,
  type LoadedImages,
  paragraph,
  partsOf,
  reportStyles,
  signatureTable,
} from '#libs/word';
import type { Item } from '../content/pieces.js';
import { WordPackage } from '../package/word-package.js';
import { at, childrenOf } from '../package/xml.js';
import { FormStyles } from '../read/form-styles.js';

const MAIN = 'word/document.xml';

/** Paragraphs and tables as the built-in layout draws them, in a file of their own. */
export interface LaidOut {
  /** One list for each that was given. */
  groups: Element[][];
  styles: FormStyles;
  image: (id: string) => { bytes: Buffer; format: 'png' | 'jpeg' };
}

export function elementsOf(items: Item[], layout: Layout): (Paragraph | Table)[] {
  return items.flatMap((item) => {
    if (item.kind === 'heading') return paragraph(item.text, 'Heading1');
    if (item.kind === 'signatures') return signatureTable(item.signOff, layout.width, layout.words);
    return layOutBlocks([item], layout);
  });
}

export async function layOut(groups: (Paragraph | Table)[][], images: LoadedImages): Promise<LaidOut> {
  const document = new Document({ styles: reportStyles('', ''), sections: [{ children: groups.flat() }] });
  const file = new WordPackage(await partsOf(document, images));
  const targets = new Map(file.relationships(MAIN).map(({ id, target }) => [id, target]));
  const elements = childrenOf(at(file.read(MAIN), 'body'), 'p', 'tbl');
  return {
    groups: groups.map(({ length }) => elements.splice(0, length)),
    styles: new FormStyles(file.read('word/styles.xml')),
    image(id) {
      const part = targets.get(id) ?? id;
      return { bytes: file.bytes(part), format: part.endsWith('.png') ? 'png' : 'jpeg' };
    },
  };
}
