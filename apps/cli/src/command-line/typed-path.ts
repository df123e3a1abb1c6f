import { resolve } from 'node:path';

/** Where a path on the command line points. `npm run` leaves the folder that it was typed in, and says which it was. */
export function typedPath(path: string): string {
  const { npm_lifecycle_event: script, INIT_CWD: typedIn = '.' } = process.env;
  return resolve(script === 'task-reporter' ? typedIn : '.', path);
}
