import { passwordIn } from './read-password.js';

const PASSWORD = ' 新的 密碼 ';

describe('a password on standard input', () => {
  it.each([
    ['printf', Buffer.from(PASSWORD)],
    ['echo', Buffer.from(`${PASSWORD}\n`)],
    ['Notepad', Buffer.from(`\uFEFF${PASSWORD}\r\n\r\n`)],
    ['PowerShell', Buffer.from(`\uFEFF${PASSWORD}\r\n`, 'utf16le')],
    ['a big-endian editor', Buffer.from(`\uFEFF${PASSWORD}\n`, 'utf16le').swap16()],
  ])('is the same from %s', (_, bytes) => {
    expect(passwordIn(bytes)).toBe(PASSWORD);
  });

  it.each([
    ['empty', Buffer.from('\n'), 'holds no password'],
    ['two lines', Buffer.from('long enough\nand more\n'), 'one line'],
    ['Big5', Buffer.from('b14bbd58', 'hex'), 'UTF-8'],
    ['UTF-16 without its mark', Buffer.from('long enough', 'utf16le'), 'UTF-8'],
  ])('is refused when it is %s', (_, bytes, cause) => {
    expect(() => passwordIn(bytes)).toThrow(cause);
  });
});
