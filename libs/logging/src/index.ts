export { AppLogger } from './app-logger.js';
export { currentContext, type RequestContext, withContext } from './request-context.js';
