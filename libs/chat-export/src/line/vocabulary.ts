import type { Placeholder } from '../chat-export.js';
import type { Media } from '../transcript.js';

const WORDS: Record<Exclude<Placeholder, 'call'>, string[]> = {
  photo: ['照片', '圖片', '图片', '写真', '画像', 'Photo', 'Photos'],
  video: ['影片', '视频', '動画', 'Video', 'Videos'],
  sticker: ['貼圖', '贴图', 'スタンプ', 'Sticker', 'Stickers'],
  audio: ['語音訊息', '语音消息', 'ボイスメッセージ', 'Voice message', 'Audio'],
  file: ['檔案', '文件', 'ファイル', 'File'],
  other: [
    '記事本',
    '相簿',
    '聯絡資訊',
    '禮物',
    '位置資訊',
    'ノート',
    'アルバム',
    '連絡先',
    'プレゼント',
    'Notes',
    'Albums',
    'Contact',
    'Gift',
  ],
};
const PLACEHOLDERS = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) => words.map((word) => [word, kind as Placeholder] as const)),
);
/** Without brackets, only these are safe to take for a placeholder: someone may well type 檔案. */
const BARE_WORDS = new Set([
  '圖片',
  '影片',
  '貼圖',
  '語音訊息',
  '画像',
  '動画',
  'スタンプ',
  'Photos',
  'Videos',
  'Stickers',
]);
const CALL = /^☎\ufe0f? ?(?:通話|未接|取消|無人|不在|Call|Missed|Cancel|No answer)[^\n]*$/i;
const FILE_NAME = /^[^\s/\\:]+\.(?:xlsx?|docx?|pptx?|pdf|csv|txt|zip|7z|rar|log)$/i;

export function phoneMedia(text: string): Media | null {
  if (CALL.test(text)) return { placeholder: 'call' };
  const placeholder = PLACEHOLDERS.get(/^\[(.+)\]$/.exec(text)?.[1] ?? '');
  return placeholder ? { placeholder } : null;
}

export function desktopMedia(text: string): Media | null {
  if (BARE_WORDS.has(text)) return phoneMedia(`[${text}]`);
  if (text === '已新增新的記事本。') return { placeholder: 'other' };
  return FILE_NAME.test(text) ? { placeholder: 'file', filename: text } : phoneMedia(text);
}

const NOTICES = [
  /^(.*?)(?:已收回訊息|已?(?:加入|退出|離開)(?:群組|聊天室?)|已新增.+至群組|已?邀請.+加入群組|已將.+退出群組)。?$/,
  /^(.*?)が?(?:メッセージの送信を取り消しました|グループに参加しました|グループを退会しました)。?$/,
  /^(?:(.*?) )?(?:unsent a message|(?:joined|left) the (?:group|chat)|(?:added|invited) .+ to the group)\.$/,
];
const LONGEST_NOTICE = 300;

/** Whom a line of the desktop layout is about, if it is worded as a notice. Empty if it names nobody. */
export function noticeSubject(text: string): string | null {
  if (text.length > LONGEST_NOTICE) return null;
  const match = NOTICES.map((notice) => notice.exec(text)).find(Boolean);
  return match ? (match[1] ?? '') : null;
}

const TITLES = [
  /^\[LINE\] ?(?:[與与])?(.+?)的聊天[記紀记][錄录]$/,
  /^\[LINE\] ?(.+?)と?のトーク(?:履歴)?$/,
  /^(?:\[LINE\] ?)?Chat history (?:with|in) (?:["“](.+)["”]|(.+))$/,
  /^\[LINE\] ?(.+)$/,
];

export function titleIn(line: string): string | null {
  const match = TITLES.map((title) => title.exec(line.slice(0, 300).trim())).find(Boolean);
  return match?.[1] ?? match?.[2] ?? null;
}

export const SAVED_ON = /^(?:儲存日期|保存日期|保存时间|保存日時|Saved on) ?[:：]/;
