export { type JobQueue, type JobWorker, QueueBackend } from './queue-backend.js';
export { QueueModule } from './queue.module.js';
