import { Readable } from 'node:stream';
import { PartUnavailable } from '#libs/outages';
import { ObjectMissing } from './object-missing.js';

/** Whatever a store fails with means that it is unavailable, but for a missing object and a failure of the content. */
export function storeFault(error: unknown, content?: Readable | Buffer): Error {
  if (error instanceof ObjectMissing || error instanceof PartUnavailable) return error;
  if (content instanceof Readable && content.errored && content.errored === error) return content.errored;
  return new PartUnavailable('storage', error);
}
