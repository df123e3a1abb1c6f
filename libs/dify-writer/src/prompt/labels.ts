import type { Language } from '#libs/contracts';

const CHINESE = {
  facts: '事件資訊',
  members: '參與人員',
  messages: '對話記錄',
  files: '附件清單',
  none: '無',

  title: '標題',
  status: '狀態',
  resolutionNotes: '結案說明',
  description: '描述',
  equipment: '設備',
  location: '地點',
  incidentType: '類型',
  severity: '嚴重程度',
  createdBy: '發起人',
  importedBy: '對話匯入者',
  createdAt: '建立時間',
  resolvedAt: '解決時間',
  incidentNo: '事件編號',
  jobTitle: '職稱',
  roomRole: '聊天室權限',

  attachment: '附件',
  uploader: '上傳者',
  caption: '說明',
  contextBefore: '前文',

  system: '系統',
  pinned: '置頂',
  replyTo: '回覆',
  uploaded: '上傳',
  cause: '原因',

  colon: '：',
  comma: '、',
  semicolon: '；',
  aside: (text: string) => `（${text}）`,
  notListed: (count: number) => `另有 ${count} 項未列出`,
  allMessages: (count: number) => `全部 ${count} 則訊息：`,
  latestMessages: (count: number) => `最新 ${count} 則訊息：`,
  dayOpening: (count: number, topic: () => string) => `${count} 則訊息討論${topic()}`,
};

const ENGLISH: typeof CHINESE = {
  facts: 'Incident',
  members: 'Members',
  messages: 'Conversation',
  files: 'Attachments',
  none: 'none',

  title: 'Title',
  status: 'Status',
  resolutionNotes: 'Resolution notes',
  description: 'Description',
  equipment: 'Equipment',
  location: 'Location',
  incidentType: 'Type',
  severity: 'Severity',
  createdBy: 'Opened by',
  importedBy: 'Chat imported by',
  createdAt: 'Opened at',
  resolvedAt: 'Resolved at',
  incidentNo: 'Incident number',
  jobTitle: 'job title',
  roomRole: 'access to the room',

  attachment: 'Attachment',
  uploader: 'uploaded by',
  caption: 'caption',
  contextBefore: 'after',

  system: 'system',
  pinned: 'pinned',
  replyTo: 'replying to',
  uploaded: 'uploaded',
  cause: 'cause',

  colon: ': ',
  comma: ', ',
  semicolon: '; ',
  aside: (text) => ` (${text})`,
  notListed: (count) => `${count} more not listed`,
  allMessages: (count) => `All ${count} messages:`,
  latestMessages: (count) => `The latest ${count} messages:`,
  dayOpening: (count) => `${count} messages, in digest`,
};

/** The words around the data of a prompt. */
export const LABELS: Record<Language, typeof CHINESE> = { 'zh-TW': CHINESE, en: ENGLISH };
