export { AuthGuard } from './auth.guard.js';
export { AuthModule } from './auth.module.js';
export { Callers } from './callers.js';
export { cookieToken, isFromOurOrigin } from './session-cookie.js';
export { Sessions } from './sessions.js';
export { RateLimits } from './rate-limits.js';
