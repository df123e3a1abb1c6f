export { AppLogger } from './app-logger.js';
export { addToContext, currentContext, withContext } from './request-context.js';
