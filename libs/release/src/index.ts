export { RELEASE } from './release.js';
