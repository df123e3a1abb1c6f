export { AppLogger } from './app-logger.js';
export { currentContext, withContext } from './request-context.js';
