export { Coalescer } from './coalescer.js';
export { Turns } from './turns.js';
export { withinTime } from './within-time.js';
