import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { ApiError, MEGABYTE } from '#libs/contracts';
import {
  archiveOf,
  formOf,
  lines,
  OLD_DOC,
  paragraph,
  relationship,
  run,
  table,
} from '#test/support/forms/index.js';
import { checkForm } from './render-on-form.js';

const BODY = lines('{{summary}}');
const withFiles = (files: Record<string, string | Buffer>) => formOf(BODY, { files });
const field = (...codes: string[]) =>
  paragraph(
    '<w:r><w:fldChar w:fldCharType="begin"/></w:r>',
    ...codes.map((code) => `<w:r><w:instrText>${code}</w:instrText></w:r>`),
    '<w:r><w:fldChar w:fldCharType="end"/></w:r>',
  );
const textBox = (content: string) =>
  paragraph(
    `<w:r><w:pict><v:shape><v:textbox><w:txbxContent>${content}</w:txbxContent></v:textbox></v:shape></w:pict></w:r>`,
  );

async function refusalOf(form: Buffer, template = 'standard'): Promise<ApiError> {
  const outcome = await checkForm(form, template).catch((error) => error);
  expect(outcome).toBeInstanceOf(ApiError);
  return outcome;
}

describe('a file that is no usable .docx', () => {
  const bomb = () => withFiles({ 'word/media/a.bin': Buffer.alloc(41 * MEGABYTE) });

  it.each<[string, () => Buffer, string, string]>([
    ['an empty file', () => Buffer.alloc(0), 'form_not_docx', '.docx'],
    ['a .doc', () => OLD_DOC, 'form_other_format', 'Word 97–2003 (.doc)'],
    ['a PDF', () => Buffer.from('%PDF-1.7'), 'form_other_format', 'PDF'],
    [
      'an .odt',
      () => archiveOf({ mimetype: 'application/vnd.oasis.opendocument.text' }),
      'form_other_format',
      '.odt',
    ],
    ['some other archive', () => archiveOf({ 'a.txt': 'a' }), 'form_not_docx', '.docx'],
    [
      'one with a password',
      () => Buffer.concat([OLD_DOC, Buffer.from('EncryptedPackage', 'utf16le')]),
      'form_encrypted',
      'password',
    ],
    ['one cut short', () => formOf(BODY).subarray(0, 500), 'form_damaged', 'zip'],
    ['one with broken XML', () => formOf('<w:p>'), 'form_damaged', 'word/document.xml'],
    [
      'one with text outside a run',
      () => formOf(paragraph('<w:t>{{summary}}</w:t>')),
      'form_damaged',
      'document.xml',
    ],
    ['one with macros', () => withFiles({ 'word/vbaProject.bin': 'a' }), 'form_has_macros', 'macros'],
    [
      'one with a DTD',
      () => withFiles({ 'a.xml': '<!DOCTYPE a [<!ENTITY b "c">]><a/>' }),
      'form_has_dtd',
      'a.xml',
    ],
    ['a large one', () => Buffer.alloc(10 * MEGABYTE + 1), 'file_too_large', '10 MB'],
    ['a zip bomb', bomb, 'form_unpacks_too_large', '40 MB'],
    [
      'a zip bomb that understates its size',
      () => {
        const bytes = bomb();
        bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
        return bytes;
      },
      'form_unpacks_too_large',
      '40 MB',
    ],
    [
      'one of very many files',
      () => withFiles(Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`${index}.bin`, '']))),
      'form_too_many_parts',
      '500',
    ],
    ['one of very much XML', () => formOf('<w:p/>'.repeat(MEGABYTE)), 'form_too_complex', '4 MB'],
    [
      'one nested very deeply',
      () => formOf('<w:sdt>'.repeat(300) + '</w:sdt>'.repeat(300)),
      'form_too_complex',
      'nested',
    ],
    [
      'one with a linked logo',
      () => formOf(BODY, { relationships: relationship('image', 'file:///C:/logo.png', 'External') }),
      'form_links_outside',
      'C:/logo.png',
    ],
    [
      'one that includes a file',
      () => formOf(BODY + field(' INCLUDE', 'TEXT a.docx')),
      'form_links_outside',
      'a.docx',
    ],
    ['one with no placeholder', () => formOf(lines('{summary}')), 'form_without_placeholders', '{{summary}}'],
    ['one with too many', () => formOf(lines('{{title}}'.repeat(301))), 'form_too_many_placeholders', '300'],
  ])('is refused with the cause: %s', async (_, form, code, cause) => {
    expect((await refusalOf(form())).toBody('en')).toMatchObject({
      code,
      message: expect.stringContaining(cause),
    });
  });

  it('is not one with a page number, a hyperlink, or a note of the template that it began from', async () => {
    const relationships =
      relationship('hyperlink', 'https://example.com/', 'External') +
      relationship('attachedTemplate', 'file:///C:/Users/a/Normal.dotm', 'External');

    expect(await checkForm(formOf(BODY + field(' PAGE '), { relationships }), 'standard')).toEqual([
      'summary',
    ]);
  });

  it('never fails in any other way, whatever part of its XML is lost', async () => {
    const parts = unzipSync(
      formOf(BODY + table(5000, lines('{{timeline}}')) + textBox(lines('{{title}}')), {
        header: lines('{{lots}}'),
      }),
    );
    const files = Object.fromEntries(
      Object.entries(parts).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]),
    );
    const cuts = Object.entries(files).flatMap(([name, xml]) => [
      ...[...xml.matchAll(/ [\w:]+="[^"]*"|<[^<>]*\/>/g)].map(({ 0: lost, index }) => ({
        [name]: xml.slice(0, index) + xml.slice(index + lost.length),
      })),
      ...[...new Set(xml.match(/(?<=<)[\w:]+/g))].map((tag) => ({
        [name]: xml.replace(new RegExp(`</?${tag}(?: [^>]*)?>`, 'g'), ''),
      })),
    ]);
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...cuts), async (cut) => {
        const outcome = await checkForm(archiveOf({ ...files, ...cut }), 'standard').catch((error) => error);
        expect(['Array', 'ApiError', 'FormRefusal']).toContain(outcome.constructor.name);
      }),
      { numRuns: 40 },
    );
  });
});

describe('a wrong placeholder', () => {
  it('is named with its place and the nearest right one, in either language', async () => {
    const refusal = await refusalOf(
      formOf(table(4000, lines('摘要'), paragraph(run('{{sum'), run('ary}}')))),
    );

    expect(refusal.toBody('en').message).toMatch(
      /^\{\{sumary\}\}, in table 1 of the body \(row 1, cell 2\), .* the nearest is \{\{summary\}\}$/,
    );
    expect(refusal.toBody('zh-TW').message).toMatch(
      /^內文第 1 個表格第 1 列第 2 格的 \{\{sumary\}\} .*\{\{summary\}\}$/,
    );
  });

  it.each([
    ['a Chinese name', formOf(lines('{{事件摘要}}')), 'unknown', 'nearest is {{summary}}'],
    ["another template's", formOf(lines('a', '{{d4}}')), 'unknown', 'paragraph 2 of the body'],
    ['a name that every object has', formOf(lines('{{constructor}}')), 'unknown', '{{constructor}}'],
    ['one in the footer', formOf(BODY, { footer: lines('{{page}}') }), 'unknown', 'the footer'],
    ['a missing brace', formOf(lines('{{summary}')), 'unclosed', '{{summary}'],
    ['one across paragraphs', formOf(lines('{{sum', 'mary}}')), 'unclosed', '{{sum'],
    ['a block in the header', formOf(BODY, { header: lines('{{timeline}}') }), 'misplaced', 'the header'],
    ['a block in a text box', formOf(textBox(BODY)), 'misplaced', 'a text box'],
    ['a block in a narrow cell', formOf(table(1500, BODY)), 'misplaced', '4 cm'],
  ])('is refused: %s', async (_, form, kind, cause) => {
    expect((await refusalOf(form)).toBody('en')).toMatchObject({
      code: `form_placeholder_${kind}`,
      message: expect.stringContaining(cause),
    });
  });
});
