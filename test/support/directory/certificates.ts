import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export type Certificates = ReturnType<typeof makeCertificates>;

/** A company's CA, a certificate from it for 127.0.0.1 alone, and a CA that has nothing to do with either. */
export function makeCertificates(openssl: string, folder: string) {
  const make = (name: string, ...options: string[]) => {
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2'.split(' ');
    const files = ['-keyout', `${name}.key`, '-out', `${name}.pem`];
    execFileSync(openssl, [...request, '-subj', `/CN=Test ${name}`, ...files, ...options], {
      cwd: folder,
      stdio: 'pipe',
    });
    return join(folder, `${name}.pem`);
  };
  const issuedBy = (name: string) => ['-CA', `${name}.pem`, '-CAkey', `${name}.key`];
  return {
    root: make('root'),
    /** Issued by the root, and the server's issuer. */
    ca: make('ca', ...issuedBy('root')),
    server: make(
      'server',
      ...issuedBy('ca'),
      '-addext',
      'subjectAltName=IP:127.0.0.1',
      '-addext',
      'basicConstraints=CA:FALSE',
    ),
    serverKey: join(folder, 'server.key'),
    stranger: make('stranger'),
  };
}
