export { Batcher } from './batcher.js';
export { Coalescer } from './coalescer.js';
export { Turns } from './turns.js';
export { untilAborted } from './until-aborted.js';
export { withinTime } from './within-time.js';
