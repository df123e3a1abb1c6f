import { subtle } from 'node:crypto';

/** Off the event loop, unlike `createHash`: a report may hold hundreds of photos. */
export async function sha256Of(bytes: Buffer): Promise<string> {
  return Buffer.from(await subtle.digest('SHA-256', bytes)).toString('hex');
}
