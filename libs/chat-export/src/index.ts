export type { ChatExport, ExportedMessage, ReadOptions } from './chat-export.js';
export { readChatExport } from './read-chat-export.js';
export { selectSpan } from './select-span.js';
