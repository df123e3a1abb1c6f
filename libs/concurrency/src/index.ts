export { Batcher } from './batcher.js';
export { Coalescer } from './coalescer.js';
export { inThread } from './in-thread.js';
export { Turns } from './turns.js';
export { untilAborted } from './until-aborted.js';
export { withinTime } from './within-time.js';
