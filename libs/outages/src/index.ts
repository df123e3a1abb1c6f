export { Heartbeat } from './heartbeat.js';
export { PartUnavailable } from './part-unavailable.js';
export { unavailablePart } from './unavailable-part.js';
