export { Heartbeat } from './heartbeat.js';
export { PartUnavailable } from './part-unavailable.js';
export { reasonOf } from './reason-of.js';
export { unavailablePart } from './unavailable-part.js';
