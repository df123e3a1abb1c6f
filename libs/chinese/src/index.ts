export { toSimplified, toTraditional } from './scripts.js';
