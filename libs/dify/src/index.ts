export type { DifyApp } from './app.js';
export { addTokens, type ChatAnswer, type ResponseMode } from './chat.js';
export { DifyClient } from './dify-client.js';
export { DifyError, type DifyFault } from './dify-error.js';
