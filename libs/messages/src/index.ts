export { appendMessage, appendRoomEvent, findEarlierSend } from './append-message.js';
export { MessageHistory } from './message-history.js';
export { messagesOf } from './message-queries.js';
export { MessagesModule } from './messages.module.js';
export { MessagesService } from './messages.service.js';
export { presentFile, senderOf } from './present-message.js';
export { NOTHING_UNREAD, ReadMarks } from './read-marks.js';
