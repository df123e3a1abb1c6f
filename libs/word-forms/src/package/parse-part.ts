import { DOMParser, type Element } from '@xmldom/xmldom';
import { SaxesParser } from 'saxes';
import { ApiError, FORM_LIMITS } from '#libs/contracts';

/** Tables nested ten deep take about forty levels. The code that walks a part is recursive. */
const MAX_DEPTH = 200;

export function tooComplex(): ApiError {
  return new ApiError('form_too_complex', { limit_mb: FORM_LIMITS.xmlMb });
}

/** xmldom forgives much that Word does not, so a strict parser reads a stranger's XML first. */
export function assertSoundXml(name: string, bytes: Buffer): void {
  const parser = new SaxesParser({ xmlns: true });
  let depth = 0;
  parser.on('doctype', () => {
    throw new ApiError('form_has_dtd', { part: name });
  });
  parser.on('opentag', () => {
    if (++depth > MAX_DEPTH) throw tooComplex();
  });
  parser.on('closetag', () => depth--);
  try {
    parser.write(decode(bytes)).close();
  } catch (error) {
    throw error instanceof ApiError ? error : new ApiError('form_damaged', { part: name });
  }
}

export function parsePart(name: string, bytes: Buffer): Element {
  // By default xmldom would turn U+0085 and U+2028 into line feeds, and log its warnings.
  const parser = new DOMParser({
    locator: false,
    normalizeLineEndings: (text) => text.replace(/\r\n?/g, '\n'),
    onError: () => undefined,
  });
  const root = parser.parseFromString(decode(bytes), 'text/xml').documentElement;
  if (!root) throw new ApiError('form_damaged', { part: name });
  return root;
}

function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}
