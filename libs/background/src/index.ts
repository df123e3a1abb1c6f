export { BackgroundPool } from './background-pool.js';
export type { Caller } from './protocol.js';
export { serveTasks } from './serve-tasks.js';
