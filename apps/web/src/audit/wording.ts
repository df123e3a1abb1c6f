import {
  type AuditAction,
  type AuditEntry,
  type ErrorCode,
  type Localised,
  ROLE_LABELS,
  STATUS_LABELS,
} from '#libs/contracts';
import { localise, t } from '../preferences/language.js';

export const ACTION_LABELS: Record<AuditAction, Localised> = {
  signed_in: { 'zh-TW': '登入', en: 'Sign-in' },
  sign_in_failed: { 'zh-TW': '登入失敗', en: 'Failed sign-in' },
  signed_out: { 'zh-TW': '登出', en: 'Sign-out' },
  password_changed: { 'zh-TW': '變更密碼', en: 'Password changed' },
  password_reset: { 'zh-TW': '重設密碼', en: 'Password reset' },
  account_created: { 'zh-TW': '建立帳號', en: 'Account created' },
  account_changed: { 'zh-TW': '變更帳號', en: 'Account changed' },
  api_key_created: { 'zh-TW': '建立 API 金鑰', en: 'API key created' },
  api_key_used: { 'zh-TW': '使用 API 金鑰', en: 'API key used' },
  api_key_revoked: { 'zh-TW': '撤銷 API 金鑰', en: 'API key revoked' },
  room_opened: { 'zh-TW': '開立事件', en: 'Incident opened' },
  room_changed: { 'zh-TW': '修改事件資訊', en: 'Facts edited' },
  status_changed: { 'zh-TW': '變更狀態', en: 'Status changed' },
  room_entered: { 'zh-TW': '管理員進入事件', en: "Administrator's visit" },
  member_added: { 'zh-TW': '加入成員', en: 'Member added' },
  member_role_changed: { 'zh-TW': '變更角色', en: 'Role changed' },
  member_removed: { 'zh-TW': '移除成員', en: 'Member removed' },
  message_edited: { 'zh-TW': '編輯訊息', en: 'Message edited' },
  message_deleted: { 'zh-TW': '刪除訊息', en: 'Message deleted' },
  file_downloaded: { 'zh-TW': '下載檔案', en: 'File downloaded' },
  report_downloaded: { 'zh-TW': '下載報告', en: 'Report downloaded' },
  room_imported: { 'zh-TW': '匯入對話', en: 'Chat imported' },
  overview_exported: { 'zh-TW': '匯出統計', en: 'Overview exported' },
  action_added: { 'zh-TW': '新增行動項目', en: 'Action added' },
  action_changed: { 'zh-TW': '修改行動項目', en: 'Action changed' },
  disposition_changed: { 'zh-TW': 'LOT 處置', en: 'LOT disposition' },
  report_edited: { 'zh-TW': '編輯報告', en: 'Report edited' },
  report_submitted: { 'zh-TW': '報告送審', en: 'Report submitted' },
  report_withdrawn: { 'zh-TW': '撤回報告', en: 'Report withdrawn' },
  report_returned: { 'zh-TW': '退回報告', en: 'Report returned' },
  report_approved: { 'zh-TW': '核准報告', en: 'Report approved' },
  form_uploaded: { 'zh-TW': '上傳報告表單', en: 'Form uploaded' },
  form_chosen: { 'zh-TW': '切換報告表單', en: 'Form chosen' },
  webhook_added: { 'zh-TW': '新增 Webhook', en: 'Webhook added' },
  webhook_changed: { 'zh-TW': '修改 Webhook', en: 'Webhook changed' },
  webhook_secret_replaced: { 'zh-TW': '更換 Webhook 密鑰', en: 'Webhook secret replaced' },
  webhook_tested: { 'zh-TW': '測試 Webhook', en: 'Webhook tested' },
  webhook_removed: { 'zh-TW': '刪除 Webhook', en: 'Webhook removed' },
};

/** The refusals' own messages speak to the person refused. */
const REASONS: Partial<Record<string, Localised>> = {
  invalid_credentials: { 'zh-TW': '帳號或密碼錯誤', en: 'wrong account or password' },
  too_many_sign_ins: { 'zh-TW': '錯誤次數過多，暫時鎖定', en: 'locked after too many wrong passwords' },
  account_disabled: { 'zh-TW': '帳號已停用', en: 'the account is disabled' },
  local_account_exists: {
    'zh-TW': '公司帳號的電子郵件與此本機帳號相同',
    en: "a company account has this local account's address",
  },
  directory_unavailable: { 'zh-TW': '無法連線到公司目錄', en: 'the directory did not answer' },
  directory_account_locked: { 'zh-TW': '公司帳號已鎖定', en: 'the company account is locked' },
  directory_account_disabled: {
    'zh-TW': '公司帳號已停用或到期',
    en: 'the company account is disabled or expired',
  },
  directory_password_expired: { 'zh-TW': '公司帳號的密碼已過期', en: 'the company password has expired' },
  directory_account_ambiguous: {
    'zh-TW': '多個公司帳號同名或同電子郵件',
    en: 'several company accounts share the name or address',
  },
  directory_address_missing: { 'zh-TW': '公司帳號沒有電子郵件', en: 'the company account has no address' },
} satisfies Partial<Record<ErrorCode, Localised>>;

export function sentenceOf(entry: AuditEntry): string {
  const who = entry.actor?.display_name ?? standInFor(entry);
  const whom = entry.subject?.display_name ?? t('不明帳號', 'an unknown account');
  const isOwn = entry.actor?.user_id === entry.subject?.user_id;
  const did = (chinese: string, english: string): string => `${who} ${t(chinese, english)}`;

  switch (entry.action) {
    case 'signed_in':
      return entry.details.source === 'directory'
        ? did('以公司帳號登入', 'signed in with a company account')
        : did('登入', 'signed in');
    case 'sign_in_failed': {
      const known = REASONS[entry.details.reason];
      const reason = known ? localise(known) : entry.details.reason;
      return t(`${whom} 登入失敗：${reason}`, `Failed sign-in as ${whom}: ${reason}`);
    }
    case 'signed_out':
      return did('登出', 'signed out');
    case 'password_changed':
      return did('變更了自己的密碼', 'changed their password');
    case 'password_reset':
      return did(`重設了 ${whom} 的密碼`, `reset the password of ${whom}`);
    case 'account_created':
      return entry.details.is_admin
        ? did(`建立了管理員帳號 ${whom}`, `created the administrator ${whom}`)
        : did(`建立了帳號 ${whom}`, `created the account of ${whom}`);
    case 'account_changed':
      return did(`變更了 ${whom} 的帳號`, `changed the account of ${whom}`);
    case 'api_key_created':
      return did(`建立了 API 金鑰「${entry.details.name}」`, `created the API key "${entry.details.name}"`);
    case 'api_key_used':
      return did(`使用了 API 金鑰「${entry.details.name}」`, `used the API key "${entry.details.name}"`);
    case 'api_key_revoked':
      return did(`撤銷了 API 金鑰「${entry.details.name}」`, `revoked the API key "${entry.details.name}"`);
    case 'room_opened':
      return did('開立了事件', 'opened the incident');
    case 'room_changed':
      return did('修改了事件資訊', 'edited the facts');
    case 'status_changed': {
      const [from, to] = [
        localise(STATUS_LABELS[entry.details.from]),
        localise(STATUS_LABELS[entry.details.to]),
      ];
      return did(`將狀態從「${from}」改為「${to}」`, `changed the status from ${from} to ${to}`);
    }
    case 'room_entered':
      return did('以管理員身分進入未加入的事件', 'entered as an administrator, without being a member');
    case 'member_added': {
      const role = localise(ROLE_LABELS[entry.details.role]);
      return isOwn
        ? did(`加入了事件（${role}）`, `joined (${role})`)
        : did(`邀請 ${whom} 加入（${role}）`, `added ${whom} (${role})`);
    }
    case 'member_role_changed': {
      const [from, to] = [localise(ROLE_LABELS[entry.details.from]), localise(ROLE_LABELS[entry.details.to])];
      return did(`將 ${whom} 的角色從「${from}」改為「${to}」`, `changed ${whom} from ${from} to ${to}`);
    }
    case 'member_removed':
      return isOwn ? did('離開了事件', 'left') : did(`將 ${whom} 移出事件`, `removed ${whom}`);
    case 'message_edited':
      return did(`編輯了訊息 #${entry.details.seq}`, `edited message #${entry.details.seq}`);
    case 'message_deleted': {
      const { seq, filename } = entry.details;
      const file = filename ? t(`（${filename}）`, ` (${filename})`) : '';
      return isOwn
        ? did(`刪除了訊息 #${seq}${file}`, `deleted message #${seq}${file}`)
        : did(`刪除了 ${whom} 的訊息 #${seq}${file}`, `deleted message #${seq}${file} of ${whom}`);
    }
    case 'file_downloaded':
      return did(`下載了 ${entry.details.filename}`, `downloaded ${entry.details.filename}`);
    case 'report_downloaded':
      return entry.details.format === 'docx'
        ? did('下載了 Word 報告', 'downloaded a report as Word')
        : did('開啟了 Markdown 報告', 'opened a report as Markdown');
    case 'room_imported': {
      const { filename, messages } = entry.details;
      return did(
        `從 ${filename} 匯入了 ${messages} 則訊息`,
        `imported ${messages} messages from ${filename}`,
      );
    }
    case 'overview_exported':
      return did(`匯出了 ${entry.details.rooms} 筆事件`, `exported ${entry.details.rooms} incidents`);
    case 'action_added':
      return did(`新增了行動項目 ${entry.details.number}`, `added action ${entry.details.number}`);
    case 'action_changed':
      return did(`修改了行動項目 ${entry.details.number}`, `changed action ${entry.details.number}`);
    case 'disposition_changed':
      return did(`變更了 ${entry.details.lot} 的處置`, `changed the disposition of ${entry.details.lot}`);
    case 'report_edited':
      return did(
        `儲存了報告第 ${entry.details.version} 版`,
        `saved version ${entry.details.version} of a report`,
      );
    case 'report_submitted':
      return did(
        `將報告第 ${entry.details.version} 版送交 ${whom} 核准`,
        `submitted version ${entry.details.version} of a report to ${whom}`,
      );
    case 'report_withdrawn':
      return did(
        `撤回了報告第 ${entry.details.version} 版`,
        `withdrew version ${entry.details.version} of a report`,
      );
    case 'report_returned':
      return did(
        `退回了報告第 ${entry.details.version} 版`,
        `returned version ${entry.details.version} of a report`,
      );
    case 'report_approved':
      return did(
        `核准了報告第 ${entry.details.version} 版`,
        `approved version ${entry.details.version} of a report`,
      );
    case 'form_uploaded': {
      const { filename, version } = entry.details;
      return did(`上傳了報告表單第 ${version} 版（${filename}）`, `uploaded form ${version} (${filename})`);
    }
    case 'form_chosen': {
      const { template, version } = entry.details;
      return version === null
        ? did(`改用內建版面（${template}）`, `chose the built-in layout (${template})`)
        : did(`改用報告表單第 ${version} 版（${template}）`, `chose form ${version} (${template})`);
    }
    case 'webhook_added':
      return did(`新增了 Webhook ${entry.details.url}`, `added the webhook ${entry.details.url}`);
    case 'webhook_changed':
      return did(`修改了 Webhook ${entry.details.url}`, `changed the webhook ${entry.details.url}`);
    case 'webhook_secret_replaced':
      return did(`更換了 ${entry.details.url} 的密鑰`, `replaced the secret of ${entry.details.url}`);
    case 'webhook_tested':
      return did(`傳送了測試到 ${entry.details.url}`, `sent a test to ${entry.details.url}`);
    case 'webhook_removed':
      return did(`刪除了 Webhook ${entry.details.url}`, `removed the webhook ${entry.details.url}`);
  }
}

/** With nobody signed in, a change comes from the directory during a sign-in, or from a command, which has no address. */
function standInFor({ address }: AuditEntry): string {
  return address ? t('公司目錄', 'The directory') : t('伺服器指令', 'A command on the server');
}
