import { define } from './define.js';

export const APPROVAL_ERRORS = {
  self_approval: define(
    403,
    '不能核准自己送出的報告，請指定另一位成員',
    'Nobody approves their own submission; name another member',
  ),
  not_approver: define(
    403,
    '只有指定的核准人 {approver} 可以核准或退回',
    'Only {approver}, who was asked, can approve or return it',
  ),
  not_submitter: define(
    403,
    '只有送審人或事件負責人可以撤回',
    'Only whoever submitted it, or an owner of the incident, can withdraw it',
  ),
  version_not_found: define(404, '這份報告沒有這個版本', 'The report has no such version'),
  version_conflict: define(
    409,
    '{author} 已存了第 {version} 版，您的操作尚未套用，請先查看新版本',
    '{author} has saved version {version} meanwhile, so nothing was changed; look at that version first',
  ),
  report_submitted: define(
    409,
    '報告正在審核中，請先撤回再修改',
    'The report is waiting for approval; withdraw it first',
  ),
  report_not_submitted: define(409, '報告目前不在審核中', 'The report is not waiting for approval'),
  report_approved: define(
    409,
    '此版本已核准；修改後會成為新的版次',
    'This version is approved; a change starts a new revision',
  ),
  statements_unconfirmed: define(
    409,
    '還有 {count} 處待確認，請先更正或確認',
    '{count} marked statements must first be corrected or confirmed',
  ),
  report_unchecked: define(
    409,
    '這份報告尚未與對話比對，請先編輯並儲存一次',
    'This report was never checked against the chat; edit and save it once first',
  ),
  approver_not_member: define(
    422,
    '核准人必須是此事件的成員，且帳號未停用',
    'The approver must be a member of this incident whose account is not disabled',
  ),
  citation_not_found: define(
    422,
    '引用的訊息 #{seq} 不存在或已刪除',
    'The cited message #{seq} does not exist, or was deleted',
  ),
  photo_not_found: define(
    422,
    '選用的照片 {file_id} 不在此事件中',
    'The chosen photo {file_id} is not in this incident',
  ),
  statement_not_found: define(422, '報告中沒有「{path}」這個段落', 'The report has no statement at {path}'),
  approved_file_altered: define(
    500,
    '儲存的檔案與核准時的 SHA-256 不符，請系統管理員從備份還原',
    'The stored file no longer has the SHA-256 that was approved; an administrator must restore it from a backup',
  ),
};
