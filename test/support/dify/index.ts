export { DIFY_ERRORS, type DifyErrorBody } from './errors.js';
export { MENDABLE_ANSWERS, reportFor, UNUSABLE_ANSWERS } from './model-answers.js';
export * as replies from './replies.js';
export type { AppMode, Reply } from './run.js';
export { type DifyStandIn, type RecordedRequest, startDifyStandIn } from './stand-in.js';
