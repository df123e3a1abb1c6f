import { validateHeaderValue } from 'node:http';
import contentDisposition from 'content-disposition';
import fc from 'fast-check';
import { contentDispositionOf } from '#libs/http';
import { cleanFilename } from './filename.js';

describe('cleanFilename', () => {
  it.each([
    ['不良品 (1).JPG', '不良品 (1).JPG'],
    ['photo\u202egpj.exe', 'photogpj.exe'],
    [' \0', 'file'],
    [`${'長'.repeat(300)}.pdf`, `${'長'.repeat(196)}.pdf`],
  ])('%#', (sent, kept) => {
    expect(cleanFilename(sent)).toBe(kept);
  });

  it('gives a name that can be stored, and sent in a header as one name', () => {
    const character = fc.oneof(
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
      fc.constantFrom(...'";\\/\r\n%\0é', '\ud800'),
    );
    const property = fc.property(fc.string({ unit: character, maxLength: 300 }), (sent) => {
      const name = cleanFilename(sent);
      const header = contentDispositionOf(name, 'attachment');
      validateHeaderValue('Content-Disposition', header);
      expect(name).toMatch(/^[^\0\p{Surrogate}]{1,200}$/u);
      expect(contentDisposition.parse(header).parameters).toEqual({
        filename: name.replace(/[\\/:*?"<>|]/g, '_'),
      });
    });
    fc.assert(property, { numRuns: 500 });
  });
});
