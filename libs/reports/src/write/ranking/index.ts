export { tellingMessages } from './telling-messages.js';
export { topicOf } from './topic.js';
