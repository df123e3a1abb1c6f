export type { ChatExport, ExportedMessage, Placeholder, ReadOptions } from './chat-export.js';
export { readChatExport } from './read-chat-export.js';
export { selectSpan, type Span } from './select-span.js';
