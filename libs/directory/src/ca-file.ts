import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { StartupError } from '#libs/config';

/** How DER begins a sequence of 256 bytes or more, which every certificate is. */
const LONG_SEQUENCE = Buffer.from([0x30, 0x82]);

/** Every certificate in a file, in PEM, from any format that Windows or OpenSSL exports without a password. */
export function readCaFile(path: string): string[] {
  const bytes = read(path);
  const certificates = [bytes, ...base64Blocks(bytes)].flatMap(certificatesIn);
  if (certificates.length === 0) {
    throw new StartupError(
      `DIRECTORY_CA_FILE (${path}) holds no certificate. Export the CA's certificate, without its key, as .cer, .pem or .p7b.`,
    );
  }
  return certificates;
}

function read(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new StartupError(`DIRECTORY_CA_FILE (${path}) cannot be read: ${String(code)}.`);
  }
}

function base64Blocks(bytes: Buffer): Buffer[] {
  // Base64 is ASCII, so this undoes UTF-16 and a byte-order mark alike.
  const text = bytes.toString('latin1').replace(/[^ -~]/g, '');
  return text.split(/-----[A-Z\d ]+-----/).map((block) => Buffer.from(block, 'base64'));
}

/** Looks at every offset, and so finds the certificates inside a PKCS #7 chain too. */
function certificatesIn(der: Buffer): string[] {
  const found: string[] = [];
  for (let at = der.indexOf(LONG_SEQUENCE); at !== -1; at = der.indexOf(LONG_SEQUENCE, at + 1)) {
    try {
      found.push(new X509Certificate(der.subarray(at)).toString());
    } catch {
      continue;
    }
  }
  return found;
}
