// Installs and builds whatever is missing or out of date. Plain JavaScript: it runs before TypeScript is installed.
import { fileURLToPath } from 'node:url';
import { buildWhatChanged } from './set-up/build.js';
import { installWhatIsMissing } from './set-up/install.js';
import { takeTurn } from './set-up/turn.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

try {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new Error(`Task Reporter needs Node 20.19 or newer; this is ${process.version}.`);
  }
  await takeTurn(() => {
    installWhatIsMissing();
    buildWhatChanged();
  });
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
