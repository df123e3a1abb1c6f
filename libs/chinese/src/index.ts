export { toSimplified } from './to-simplified.js';
export { toTraditional } from './to-traditional.js';
