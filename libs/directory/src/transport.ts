import type { SecureContextOptions } from 'node:tls';
import { DirectoryFault, type Transport } from './backend.js';

export function trustOf({ ca }: Transport): SecureContextOptions & { rejectUnauthorized: true } {
  // IT often hands out the issuing CA without the root above it.
  return { ca, allowPartialTrustChain: ca !== undefined, rejectUnauthorized: true };
}

const ADVICE: [code: RegExp, advice: string][] = [
  [/^(ENOTFOUND|EAI_AGAIN)$/, 'Its name is not in DNS; check {setting}.'],
  [/^ERR_TLS_CERT_ALTNAME_INVALID$/, "Use a name in {setting} that the server's certificate lists."],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/, "Renew the server's certificate, or correct this machine's clock."],
  [/CERT|SIGNATURE/, "Set DIRECTORY_CA_FILE to the certificate of the CA that issued the server's."],
  [
    /^(ERR_SSL|EPROTO)/,
    'Check that the scheme in {setting} suits the port, and that the server offers TLS 1.2.',
  ],
];

/** Words a failure of the network or of TLS. */
export function connectionFault(error: unknown, server: string, setting: string): DirectoryFault {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const advice =
    ADVICE.find(([pattern]) => pattern.test(code))?.[1] ??
    'Check the scheme, host and port in {setting}, the firewall, and that the server is running.';
  const reason = message.replace(/\s+/g, ' ').trim() || code;
  return new DirectoryFault(`Cannot talk to ${server} (${reason}). ${advice.replace('{setting}', setting)}`);
}
