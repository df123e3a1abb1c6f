export { AuthGuard } from './auth.guard.js';
export { AuthModule } from './auth.module.js';
export { cookieToken, isFromOurOrigin } from './session-cookie.js';
export { Sessions } from './sessions.js';
export { WriteLimit } from './write-limit.js';
