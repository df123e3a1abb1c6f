import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const NAMESPACES = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}" xmlns:v="urn:schemas-microsoft-com:vml"`;

/** A fictional company's form. Made by `soffice --convert-to docx company.fodt`, with LibreOffice 7.4. */
export const COMPANY_FORM = readFileSync(new URL('company.docx', import.meta.url));

/** Opens as a Word 97–2003 file does. */
export const OLD_DOC = Buffer.concat([
  Buffer.from('d0cf11e0a1b11ae1', 'hex'),
  Buffer.from('WordDocument', 'utf16le'),
]);

export const run = (text: string, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

export const paragraph = (...runs: string[]) => `<w:p>${runs.join('')}</w:p>`;

/** A paragraph of one run for each text. */
export const lines = (...texts: string[]) => texts.map((text) => paragraph(run(text))).join('');

/** One row, of cells that are `width` twips wide. */
export const table = (width: number, ...cells: string[]) =>
  `<w:tbl><w:tblPr/><w:tblGrid>${`<w:gridCol w:w="${width}"/>`.repeat(cells.length)}</w:tblGrid>` +
  `<w:tr>${cells.map((cell) => `<w:tc>${cell}</w:tc>`).join('')}</w:tr></w:tbl>`;

export const relationship = (kind: string, target: string, mode = 'Internal') =>
  `<Relationship Id="${kind}" Type="${OFFICE}/${kind}" Target="${target}" TargetMode="${mode}"/>`;

interface Extras {
  header?: string;
  footer?: string;
  /** Further XML among the body's relationships, and among its last section's properties. */
  relationships?: string;
  section?: string;
  /** Added to the archive, or put in place of what it has. */
  files?: Record<string, string | Buffer>;
}

/** The least .docx that has this XML for its body. */
export function formOf(body: string, extras: Extras = {}): Buffer {
  const furniture = (['header', 'footer'] as const).filter((kind) => extras[kind] !== undefined);
  const each = (xml: (kind: 'header' | 'footer') => string) => furniture.map(xml).join('');
  const relationships = (xml: string) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${xml}</Relationships>`;
  const files = {
    '[Content_Types].xml':
      `<Types xmlns="${PACKAGE}/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Override PartName="/word/document.xml" ContentType="${TYPE}.document.main+xml"/>` +
      `${each((kind) => `<Override PartName="/word/${kind}.xml" ContentType="${TYPE}.${kind}+xml"/>`)}</Types>`,
    '_rels/.rels': relationships(relationship('officeDocument', 'word/document.xml')),
    'word/_rels/document.xml.rels': relationships(
      each((kind) => relationship(kind, `${kind}.xml`)) + (extras.relationships ?? ''),
    ),
    'word/document.xml':
      `<w:document ${NAMESPACES}><w:body>${body}<w:sectPr>` +
      `${each((kind) => `<w:${kind}Reference w:type="default" r:id="${kind}"/>`)}${extras.section ?? ''}` +
      '</w:sectPr></w:body></w:document>',
    ...(extras.header && { 'word/header.xml': `<w:hdr ${NAMESPACES}>${extras.header}</w:hdr>` }),
    ...(extras.footer && { 'word/footer.xml': `<w:ftr ${NAMESPACES}>${extras.footer}</w:ftr>` }),
    ...extras.files,
  };
  return archiveOf(files);
}

export function archiveOf(files: Record<string, string | Buffer>): Buffer {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

/** What a part says, a paragraph to a line. */
export function textIn(xml: string): string {
  return xml
    .replace(/<w:instrText.*?<\/w:instrText>/g, '')
    .replace(/<\/w:p>/g, '\n')
    .replace(/<[^>]*>/g, '')
    .trim();
}
