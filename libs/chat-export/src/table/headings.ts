export type Role = 'time' | 'date' | 'sender' | 'text';

const NAMES: Record<Role, string> = {
  time: `time timestamp datetime dateandtime ts at when sent sentat senttime sendtime createdat created messagetime
    時間 时间 日期時間 日期时间 時刻 日時 時間戳記 時間戳 發送時間 傳送時間 发送时间 發言時間 訊息時間 留言時間 發生時間 記錄時間 紀錄時間 建立時間`,
  date: 'date day 日期 日付 發送日期 傳送日期 發言日期 發生日期',
  sender: `speaker sender sendername from author name user username displayname who person
    發言人 發言者 发言人 发言者 說話者 說話人 講者 發話人 發話者 發送者 發送人 发送者 发送人 傳送者 發訊人 寄件者 留言者 留言人 姓名 名字 名稱 暱稱
    人員 成員 使用者 用戶 用户 作者 回報人 記錄人 送信者 発言者 名前`,
  text: `text message content body msg messagetext comment utterance
    內容 内容 訊息 消息 讯息 訊息內容 消息内容 發言內容 发言内容 對話內容 聊天內容 留言內容 對話 留言 發言 文字 內文 本文 メッセージ`,
};
const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) =>
    names.split(/\s+/).map((name) => [name, role as Role] as const),
  ),
);
const MAX_LENGTH = 60;

/** Whatever its case, width and spacing, with a note in brackets, or in two languages: `時間 Time (UTC+8)`. */
export function roleOf(heading: string): Role | undefined {
  if (heading.length > MAX_LENGTH) return undefined;
  const letters = heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\S\s?)[([].*|utc.*|\P{L}/gsu, '');
  const whole = ROLES.get(letters);
  if (whole) return whole;
  const latin = ROLES.get(letters.replace(/[^a-z]/g, ''));
  return latin && ROLES.get(letters.replace(/[a-z]/g, ''));
}

/** How many of time, sender and text a row names. */
export function rolesNamed(cells: string[]): number {
  const roles = cells.map(roleOf).map((role) => (role === 'date' ? 'time' : role));
  return new Set(roles.filter(Boolean)).size;
}
