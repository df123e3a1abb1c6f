import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadEnvironment } from './env-file.js';

const TEXT = 'REPORT_FONT=標楷體\nS3_BUCKET="photos"\n';
const folder = mkdtempSync(join(tmpdir(), 'task-reporter-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

function load(bytes: Buffer) {
  writeFileSync(join(folder, '.env'), bytes);
  return loadEnvironment(join(folder, '.env'));
}

describe('a .env file', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['Big5', Buffer.from(TEXT.replace('標楷體', '\xbc\xd0\xb7\xa2\xc5\xe9'), 'latin1')],
  ])('reads the same in %s', (_, bytes) => {
    expect(load(bytes)).toMatchObject({ REPORT_FONT: '標楷體', S3_BUCKET: 'photos' });
  });

  it.each([
    ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
    ['GBK', Buffer.from(TEXT.replace('標楷體', '\x98\xcb\xbf\xac\xf3\x77'), 'latin1')],
  ])('is refused by name in %s', (_, bytes) => {
    expect(() => load(bytes)).toThrow('Save it as UTF-8');
  });

  it('gives way to the environment', () => {
    expect(load(Buffer.from('PATH=/from/the/file')).PATH).toBe(process.env.PATH);
  });
});
