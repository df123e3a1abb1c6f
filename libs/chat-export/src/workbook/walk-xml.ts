import { SaxesParser } from 'saxes';
import { ApiError } from '#libs/contracts';
import { type Archive, asRefusal } from '../archive.js';
import { chunksOf, paced } from '../paced.js';

/** A sheet's XML is several times the size of its text. */
const UNPACKED_LIMIT_MB = 200;
const MAX_DEPTH = 50;
/** A cell holds 32,767 characters at most. */
const MAX_BYTES_BETWEEN_TAGS = 1024 * 1024;

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix. `close` gets the text directly before the closing tag. */
interface Visitor {
  open?: (name: string, attributes: Attributes, parent: string | undefined) => void;
  close?: (name: string, text: string, parent: string | undefined) => void;
}

/** Streams one part of a workbook, so that neither its XML nor a tree of it is ever held. */
export async function walkXml(archive: Archive, part: string, visitor: Visitor): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const decoder = new TextDecoder();
  const path: string[] = [];
  let [text, sinceTag] = ['', 0];

  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    visitor.open?.(local, attributes, path.at(-1));
    if (path.push(local) > MAX_DEPTH) throw new ApiError('export_damaged');
    [text, sinceTag] = ['', 0];
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', () => {
    const local = path.pop() ?? '';
    visitor.close?.(local, text, path.at(-1));
  });

  try {
    for await (const chunk of archive.read(part, UNPACKED_LIMIT_MB)) {
      await paced(chunksOf(chunk), (piece) => {
        sinceTag += piece.length;
        if (sinceTag > MAX_BYTES_BETWEEN_TAGS) throw new ApiError('export_damaged');
        parser.write(decoder.decode(piece, { stream: true }));
      });
    }
    parser.close();
  } catch (error) {
    throw asRefusal(error);
  }
}
