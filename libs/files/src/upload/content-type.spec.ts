import JSZip from 'jszip';
import { mimeTypeOf, plainFileTypeOf } from './content-type.js';

const hex = (bytes: string) => Buffer.concat([Buffer.from(bytes, 'hex'), Buffer.alloc(64)]);
const zip = await new JSZip().file('a', 'a').generateAsync({ type: 'nodebuffer' });

describe('the type of a file', () => {
  it.each([
    ['a PDF, whatever its name', Buffer.from('%PDF-1.7\n'), 'a.txt', 'application/pdf', 'document'],
    ['a video', hex('000000186674797069736f6d'), 'a', 'video/mp4', 'video'],
    ['a program named as a picture', hex('4d5a9000'), 'a.jpg', 'application/x-msdownload', 'other'],
    ['a page named as a PDF', Buffer.from('<html>'), 'a.pdf', 'text/plain', 'log'],
    ['noise named as a video', hex('0102030405'), 'a.mp4', 'application/octet-stream', 'other'],
    ['a log that begins like a bitmap', Buffer.from('BM-02 alarm 204\n'), 'a.log', 'text/plain', 'log'],
    [
      'a log in UTF-16, which begins like an MP3',
      Buffer.from('\ufeff警報 204', 'utf16le'),
      'a.log',
      'text/plain',
      'log',
    ],
    ['a table in Big5', Buffer.from('b0b1bef72c310d0a', 'hex'), 'a.CSV', 'text/csv', 'log'],
    ['an archive', zip, 'a.png', 'application/zip', 'other'],
    ['an old workbook', hex('d0cf11e0a1b11ae1'), 'a.xls', 'application/vnd.ms-excel', 'document'],
    ['a drawing', Buffer.from('<?xml version="1.0"?><svg/>'), 'a.svg', 'image/svg+xml', 'other'],
  ])('%s', async (_, head, filename, mimeType, fileType) => {
    const found = await mimeTypeOf(head, filename);
    expect([found, plainFileTypeOf(found)]).toEqual([mimeType, fileType]);
  });
});
