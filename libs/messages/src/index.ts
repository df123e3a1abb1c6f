export { appendMessage, appendRoomEvent } from './append-message.js';
export { findEarlierSends } from './earlier-sends.js';
export { MessageEditor } from './message-editor.js';
export { MessageHistory } from './message-history.js';
export { messagesOf } from './message-queries.js';
export { MessageSender } from './message-sender.js';
export { MessagesModule } from './messages.module.js';
export { presentFile, senderOf } from './present-message.js';
export { NOTHING_UNREAD, ReadMarks } from './read-marks.js';
