export type { ChatAnswer, ResponseMode } from './chat.js';
export { DifyClient } from './dify-client.js';
export { DifyError, type DifyFault } from './dify-error.js';
