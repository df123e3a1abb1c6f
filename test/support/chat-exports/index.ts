export { asRead, conversations, longConversation, NAMES, type Said, TIME_ZONE } from './conversation.js';
export { read } from './read.js';
export { ENCODINGS, LINE_ENDS, save } from './save.js';
export { CHAT_LAYOUTS, type Layout } from './write-chats.js';
export { conversationWorkbook, TABLE_LAYOUTS, workbookOf, zipOf } from './write-tables.js';
