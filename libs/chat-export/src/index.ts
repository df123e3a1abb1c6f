export type { ChatExport, ExportedMessage, Placeholder, ReadOptions } from './chat-export.js';
