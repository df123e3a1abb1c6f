import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);
const { version, description } = require('#package.json') as Record<'version' | 'description', string>;

/** What package.json says, and the folder that holds it and `dist`. It loads no package, so `--version` is instant. */
export const RELEASE = { version, description, folder: dirname(require.resolve('#package.json')) };
