import iconv from 'iconv-lite';

export const ENCODINGS = [
  'utf-8',
  'utf-8 BOM',
  'utf-16le',
  'utf-16le BOM',
  'utf-16be',
  'utf-16be BOM',
  'big5',
];
export const LINE_ENDS = ['\n', '\r\n', '\r', '\r\r\n'];

/** The bytes of a text as an editor saves it. Null if the encoding cannot hold it. */
export function save(text: string, encoding: string, lineEnd = '\n'): Buffer | null {
  const [name = '', mark] = encoding.split(' ');
  const whole = text.replaceAll('\n', lineEnd);
  const bytes = iconv.encode(whole, name, { addBOM: mark !== undefined });
  return iconv.decode(bytes, name) === whole ? bytes : null;
}
