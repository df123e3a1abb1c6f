// npm runs this before it packs the project, be that a checkout or its own clone of a git URL. It also runs it after
// `npm ci` or `npm install` in either, where the build can wait for the first command that needs it.
import { undoGlobalLink } from './prepare/global-link.js';

const { npm_command: command = '', npm_config_local_prefix: project } = process.env;
const installingHere = ['ci', 'install'].includes(command) && project === process.cwd();

if (installingHere) undoGlobalLink();
else await import('./set-up.js');
