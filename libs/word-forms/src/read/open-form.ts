import type { Element } from '@xmldom/xmldom';
import { ApiError, FORM_LIMITS, MEGABYTE } from '#libs/contracts';
import { assertSoundXml, tooComplex } from '../package/parse-part.js';
import { unpack } from '../package/unpack.js';
import { CONTENT_TYPES, type Relationship, WordPackage } from '../package/word-package.js';
import { at } from '../package/xml.js';
import { outsideLink } from './outside-links.js';
import { STORIES } from './place.js';

const DOCUMENT_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';

/** By the content type of the main part, or an OpenDocument's `mimetype`. */
const OTHER_FORMATS: [type: RegExp, format: string][] = [
  [/opendocument\.text/, 'OpenDocument (.odt)'],
  [/opendocument/, 'OpenDocument'],
  [/spreadsheetml|ms-excel/, 'Excel (.xlsx)'],
  [/presentationml|ms-powerpoint/, 'PowerPoint (.pptx)'],
  [/wordprocessingml\.template/, 'Word Template (.dotx)'],
];

const RUNS_CODE = /ms-word\..*macroEnabled.*\.main|vbaProject|activeX/i;
const XML_NAME = /\.(xml|rels)$/i;

/** Refuses whatever is not a sound and harmless Word document. `main` names the part that holds its body. */
export async function openForm(bytes: Buffer): Promise<{ file: WordPackage; main: string; body: Element }> {
  const file = new WordPackage(await unpack(bytes));
  if (!file.has(CONTENT_TYPES)) {
    throw notWord(file.has('mimetype') ? file.bytes('mimetype').toString('latin1', 0, 100) : '');
  }
  const xmlParts = soundXmlParts(file);
  const main = file.related('', 'officeDocument');
  if (main === undefined) throw new ApiError('form_not_docx');

  const type = file.contentType(main) ?? '';
  const runsCode = file.names.some((name) => RUNS_CODE.test(`${name} ${file.contentType(name) ?? ''}`));
  if (runsCode) throw new ApiError('form_has_macros');
  if (type !== DOCUMENT_TYPE) throw notWord(type);
  if (file.read(main).namespaceURI?.includes('purl.oclc.org')) {
    throw new ApiError('form_other_format', { format: 'Strict Open XML' });
  }
  const body = at(file.read(main), 'body');
  if (!body) throw new ApiError('form_damaged', { part: main });

  const sound = new Set(xmlParts.map((name) => name.toLowerCase()));
  const unsound = file
    .relationships(main)
    .find((link) => isRead(link) && !sound.has(link.target.toLowerCase()));
  if (unsound) throw new ApiError('form_damaged', { part: unsound.target });

  const target = outsideLink(file, xmlParts);
  if (target !== undefined) throw new ApiError('form_links_outside', { target });
  return { file, main, body };
}

function soundXmlParts(file: WordPackage): string[] {
  let room = FORM_LIMITS.xmlMb * MEGABYTE;
  const admit = (name: string): void => {
    room -= file.bytes(name).length;
    if (room < 0) throw tooComplex();
    assertSoundXml(name, file.bytes(name));
  };
  const byName = file.names.filter((name) => XML_NAME.test(name));
  byName.forEach(admit);
  // Word goes by a part's declared type, whatever it is called. An SVG logo often has a DTD, which Word ignores.
  const byType = file.names.filter(
    (name) => !XML_NAME.test(name) && /^application\/.*xml$/.test(file.contentType(name) ?? ''),
  );
  byType.forEach(admit);
  return [...byName, ...byType];
}

function isRead({ kind, external }: Relationship): boolean {
  return !external && (kind === 'styles' || Object.hasOwn(STORIES, kind));
}

function notWord(type: string): ApiError {
  const format = OTHER_FORMATS.find(([pattern]) => pattern.test(type))?.[1];
  return format ? new ApiError('form_other_format', { format }) : new ApiError('form_not_docx');
}
