export { DIFY_ERRORS, type DifyErrorBody } from './errors.js';
export { answerFor, kindOf, type PromptKind, reportFor } from './model.js';
export { MENDABLE_ANSWERS, UNUSABLE_ANSWERS } from './model-answers.js';
export * as replies from './replies.js';
export type { AppMode, Reply } from './run.js';
export { type DifyStandIn, type RecordedRequest, startDifyStandIn } from './stand-in.js';
export { CAUSE, CAUSE_SEQ, longRoom, openRoomWith } from './long-room.js';
