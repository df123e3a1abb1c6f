import { define, type ErrorDefinition } from './define.js';
import { ACTION_ERRORS } from './actions.js';
import { API_KEY_ERRORS } from './api-keys.js';
import { APPROVAL_ERRORS } from './approval.js';
import { EXPORT_ERRORS } from './exports.js';
import { FORM_ERRORS } from './forms.js';
import { IMPORT_ERRORS } from './imports.js';
import { WEBHOOK_ERRORS } from './webhooks.js';
import { REPORT_FAILURES } from '../report-failures.js';

/** Every error a caller can meet. `{name}` in a message is filled from the error's details. */
export const ERRORS = {
  validation_failed: define(400, '輸入內容有誤', 'Invalid input'),
  malformed_request: define(
    400,
    '無法解讀請求：請檢查網址與 JSON 格式',
    'The URL or the JSON body is malformed',
  ),
  upload_broken: define(
    400,
    '上傳中斷或格式不符，請重新上傳',
    'The upload was cut short or malformed; send it again',
  ),
  unauthenticated: define(401, '請先登入', 'Please sign in'),
  invalid_credentials: define(401, '帳號或密碼錯誤', 'Wrong account or password'),
  wrong_password: define(403, '目前的密碼不正確', 'The current password is wrong'),
  account_disabled: define(
    403,
    '此帳號已停用，請聯繫系統管理員',
    'This account is disabled; ask an administrator',
  ),
  directory_account_locked: define(
    403,
    '公司帳號已被鎖定，請聯繫資訊部門',
    'The company account is locked; ask IT',
  ),
  directory_account_disabled: define(
    403,
    '公司帳號已停用、已到期或目前不允許登入，請聯繫資訊部門',
    'The company account is disabled, expired or not allowed to sign in now; ask IT',
  ),
  directory_password_expired: define(
    403,
    '公司帳號的密碼已過期或必須變更，請先在公司電腦上變更密碼',
    'The company password has expired or must be changed; change it on a company computer first',
  ),
  directory_account_ambiguous: define(
    403,
    '有多個公司帳號使用相同的名稱或電子郵件，請聯繫資訊部門',
    'Several company accounts share this name or address; ask IT',
  ),
  directory_address_missing: define(
    403,
    '公司帳號沒有電子郵件地址，請聯繫資訊部門',
    'The company account has no e-mail address; ask IT',
  ),
  local_account_exists: define(
    403,
    '此電子郵件已有本機帳號：請以電子郵件與本機密碼登入，或請系統管理員將它改為公司帳號',
    'A local account has this address: sign in with the address and its own password, or have an administrator move it to the directory',
  ),
  foreign_origin: define(
    403,
    '此請求並非來自本系統的頁面',
    "The request did not come from this site's pages",
  ),
  admin_only: define(403, '只有系統管理員可以執行此操作', 'Only administrators can do this'),
  room_forbidden: define(403, '您沒有此事件的存取權限', 'You do not have access to this incident'),
  role_forbidden: define(
    403,
    '您在此事件的角色不允許此操作',
    'Your role in this incident does not allow this',
  ),
  message_forbidden: define(403, '您不能變更這則訊息', 'You cannot change this message'),
  report_forbidden: define(
    403,
    '只有申請人或事件負責人可以取消這份報告',
    "Only the report's requester or an owner of the incident can cancel it",
  ),
  not_found: define(404, '找不到此路徑', 'No such route'),
  user_not_found: define(404, '找不到此使用者', 'No such user'),
  room_not_found: define(404, '找不到此事件', 'No such incident'),
  member_not_found: define(404, '此人不是事件成員', 'That person is not a member of this incident'),
  lot_not_found: define(404, '此事件沒有這個 LOT', 'This incident has no such LOT'),
  message_not_found: define(404, '找不到此訊息', 'No such message in this incident'),
  file_not_found: define(404, '找不到此檔案', 'No such file in this incident'),
  preview_not_found: define(404, '此檔案沒有預覽圖', 'This file has no preview'),
  report_not_found: define(404, '找不到此報告', 'No such report in this incident'),
  user_exists: define(409, '此帳號已存在', 'This account already exists'),
  last_admin: define(
    409,
    '系統至少需要一位可登入的本機管理員',
    'At least one local administrator must remain',
  ),
  directory_account: define(
    409,
    '公司帳號的密碼、個人資料與管理員身分由公司目錄決定，無法在此變更',
    "A company account's password, details and administrator role come from the directory, and cannot be changed here",
  ),
  directory_not_configured: define(409, '尚未設定公司帳號登入', 'Company sign-in is not set up'),
  member_exists: define(409, '此人已是事件成員', 'That person is already a member'),
  last_owner: define(409, '事件至少需要一位負責人', 'An incident must keep at least one owner'),
  room_archived: define(409, '此事件已封存，無法變更', 'This incident is archived and read-only'),
  invalid_transition: define(409, '狀態無法從 {from} 改為 {to}', 'The status cannot go from {from} to {to}'),
  too_many_lots: define(409, '一個事件最多 {limit} 個 LOT', 'An incident holds at most {limit} LOTs'),
  client_id_taken: define(
    409,
    '這個 client_id 已用於另一則訊息',
    'This client_id belongs to another message',
  ),
  report_not_ready: define(409, '報告尚未完成', 'The report is not completed'),
  report_completed: define(409, '報告已完成，無法取消', 'The report is already completed'),
  body_too_large: define(413, '請求內容超過 1 MB', 'The request body is over 1 MB'),
  file_too_large: define(413, '檔案超過 {limit_mb} MB 的上限', 'The file is over the limit of {limit_mb} MB'),
  unsupported_media_type: define(415, '請以 {expected} 格式傳送', 'Send the body as {expected}'),
  range_not_satisfiable: define(416, '要求的範圍超出檔案大小', 'The range lies outside the file'),
  no_messages: { status: 422, ...REPORT_FAILURES.no_messages },
  ai_not_configured: { status: 422, ...REPORT_FAILURES.ai_not_configured },
  rate_limited: define(
    429,
    '操作太頻繁，請 {retry_after} 秒後再試',
    'Too many requests; try again in {retry_after} s',
  ),
  too_many_sign_ins: define(
    429,
    '密碼錯誤次數過多，請 {minutes} 分鐘後再試，或聯繫系統管理員',
    'Too many wrong passwords; try again in {minutes} min, or ask an administrator',
  ),
  internal_error: define(500, '系統發生錯誤，請稍後再試', 'Something went wrong; try again later'),
  service_unavailable: define(
    503,
    '系統暫時無法使用，請稍後再試',
    'A part of the system is unavailable; try again shortly',
  ),
  directory_unavailable: define(
    503,
    '目前無法連線到公司帳號系統，密碼尚未驗證，請稍後再試',
    'The company directory is not answering, so the password was not checked; try again shortly',
  ),
  ...ACTION_ERRORS,
  ...API_KEY_ERRORS,
  ...APPROVAL_ERRORS,
  ...EXPORT_ERRORS,
  ...FORM_ERRORS,
  ...IMPORT_ERRORS,
  ...WEBHOOK_ERRORS,
} as const satisfies Record<string, ErrorDefinition>;

export type ErrorCode = keyof typeof ERRORS;

export function codesStarting(prefix: string): ErrorCode[] {
  return (Object.keys(ERRORS) as ErrorCode[]).filter((code) => code.startsWith(prefix));
}
