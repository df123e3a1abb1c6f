import { crc32 } from 'node:zlib';
import { fromBufferPromise } from 'yauzl';
import { ApiError, FORM_LIMITS, MEGABYTE } from '#libs/contracts';

const ZIP = Buffer.from('PK\x03\x04', 'latin1');

/** The container of Office 97–2003 files, and of any encrypted Office file. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

const OTHER_OPENINGS: [opening: RegExp, format: string][] = [
  [/^%PDF-/, 'PDF'],
  [/^\{\\rtf/, 'RTF'],
  [/<\?mso-application/, 'Word XML'],
  [/<html|^MIME-Version:/i, 'HTML'],
];

/** The files of a zip archive by name, within the limits of a form. */
export async function unpack(bytes: Buffer): Promise<Map<string, Buffer>> {
  if (bytes.length > FORM_LIMITS.fileMb * MEGABYTE) {
    throw new ApiError('file_too_large', { limit_mb: FORM_LIMITS.fileMb });
  }
  if (!startsWith(bytes, ZIP)) throw whatItIsInstead(bytes);
  try {
    return await readEntries(bytes);
  } catch (error) {
    throw error instanceof ApiError ? error : new ApiError('form_damaged', { part: 'zip' });
  }
}

async function readEntries(bytes: Buffer): Promise<Map<string, Buffer>> {
  // The sizes that an archive declares are not believed: what comes out of it is counted.
  const archive = await fromBufferPromise(bytes, { validateEntrySizes: false });
  if (archive.entryCount > FORM_LIMITS.parts) {
    throw new ApiError('form_too_many_parts', { limit: FORM_LIMITS.parts });
  }
  const files = new Map<string, Buffer>();
  let room = FORM_LIMITS.unpackedMb * MEGABYTE;
  for await (const entry of archive.eachEntry()) {
    if (entry.fileName.endsWith('/')) continue;
    if (entry.isEncrypted()) throw new ApiError('form_encrypted');
    const chunks: Buffer[] = [];
    for await (const chunk of (await archive.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      room -= chunk.length;
      if (room < 0) throw new ApiError('form_unpacks_too_large', { limit_mb: FORM_LIMITS.unpackedMb });
      chunks.push(chunk);
    }
    const content = Buffer.concat(chunks);
    if (crc32(content) !== entry.crc32 || files.has(entry.fileName)) {
      throw new ApiError('form_damaged', { part: entry.fileName });
    }
    files.set(entry.fileName, content);
  }
  return files;
}

function whatItIsInstead(bytes: Buffer): ApiError {
  if (startsWith(bytes, COMPOUND_FILE)) {
    const hasStream = (name: string): boolean => bytes.includes(name, 0, 'utf16le');
    if (hasStream('EncryptedPackage')) return new ApiError('form_encrypted');
    const isExcel = hasStream('Workbook') && !hasStream('WordDocument');
    return new ApiError('form_other_format', {
      format: isExcel ? 'Excel 97–2003 (.xls)' : 'Word 97–2003 (.doc)',
    });
  }
  const start = bytes.toString('latin1', 0, 512);
  const format = OTHER_OPENINGS.find(([opening]) => opening.test(start))?.[1];
  return format ? new ApiError('form_other_format', { format }) : new ApiError('form_not_docx');
}

function startsWith(bytes: Buffer, opening: Buffer): boolean {
  return bytes.subarray(0, opening.length).equals(opening);
}
