import type { Placeholder } from '../chat-export.js';
import { withoutMarks } from '../text/clean-text.js';
import type { Media } from '../transcript.js';

const OMITTED =
  /^(?:[^\n]* )?(?:omitted|omitid[oa]|weggelassen|absente?|omis|ocultad[oa])$|^[^\n]*(?:已略去|已忽略|已省略|は含まれていません)$/i;
/** Android puts its words, in any language, between angle brackets. */
const OMITTED_ANDROID =
  /^<[^<>\n]*(?:m[eéií]di[aeo]|multimedia|omitted|媒體|媒体|影音|メディア|미디어|สื่อ|phương tiện)[^<>\n]*>$/i;
const ATTACHED = [
  /^(?:[^\n]* )?<(?:attached|附件|已附加|添付ファイル|Anhang|adjunto|pièce jointe|anexado) ?[:：] ?([^<>\n]+\.\w{2,5}) ?>/i,
  /^([^\n]+\.\w{2,5}) ?[(（](?:file attached|附件檔案|檔案已附加|文件附件|ファイル添付|Datei angehängt|archivo adjunto|fichier joint|arquivo anexado)[)）]/i,
];
const DELETED =
  /^(?:This message was deleted|You deleted this message|此訊息已刪除|[你您]已刪除此訊息|这条消息已被删除)[.。]?$/;
const CALL = /^(?:Missed (?:voice|video) call|(?:Voice|Video) call[,.]|未接(?:語音|視訊)(?:來電|通話))/;
const KINDS: [Placeholder, RegExp][] = [
  ['sticker', /sticker|貼圖|贴图|スタンプ|\.webp$/i],
  ['photo', /^(?:image|bild|GIF)|圖片|照片|图像|画像|\.(?:jpe?g|png|heic|gif)$/i],
  ['video', /^v[ií]d[eé]o|影片|视频|ビデオ|\.(?:mp4|mov|3gp)$/i],
  ['audio', /^[aá]udio|音訊|語音|音频|音声|\.(?:opus|m4a|mp3|aac)$/i],
  ['file', /do[ck]ument|文件|文档|\.\w+$/i],
];

/** An iPhone puts this mark before words that are the app's and not the sender's. */
export const APP_MARK = '\u200e';

export function whatsAppMedia(written: string): Media | null {
  const text = withoutMarks(written);
  const attached = ATTACHED.map((pattern) => pattern.exec(text)).find(Boolean);
  const filename = attached?.[1];
  if (filename) {
    const hasCaption = text.length > attached[0].length || /^[^<]+</.test(attached[0]);
    return hasCaption ? { filename } : { placeholder: kindOf(filename), filename };
  }
  if (OMITTED_ANDROID.test(text) || DELETED.test(text)) return { placeholder: 'other' };
  if (CALL.test(text) && (written !== text || /^(?:Missed|未接)/.test(text))) return { placeholder: 'call' };
  // Without the mark, "step 3 omitted" is somebody's own remark.
  const byTheApp =
    written.includes(APP_MARK) || /^(?:image|video|audio|sticker|GIF|document) omitted$/.test(text);
  return byTheApp && OMITTED.test(text) ? { placeholder: kindOf(text) } : null;
}

function kindOf(text: string): Placeholder {
  return KINDS.find(([, pattern]) => pattern.test(text))?.[0] ?? 'other';
}

export const ENCRYPTION_NOTICE =
  /end-to-end|端對端|端到端|エンドツーエンド|Ende-zu-Ende|extremo a extremo|bout en bout/;
export const GROUP_NOTICE =
  / (?:created|added|removed|changed|joined|pinned)\b| left$|已?(?:建立|新增|加入|移除|退出|離開|變更|更改)了?/;
