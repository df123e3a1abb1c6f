export { Closing } from './closing.js';
export { HealthModule } from './health.module.js';
export { OperationsModule } from './operations.module.js';
export { serveOperations } from './serve-operations.js';
