import { define } from './define.js';

export const ACTION_ERRORS = {
  action_not_found: define(404, '此事件沒有這項行動項目', 'This incident has no such action'),
  disposition_conflict: define(
    409,
    '{changed_by} 已更新 {lot} 的處置，您的變更尚未套用，請先查看最新內容',
    '{changed_by} has changed the disposition of {lot}, so nothing was saved; look at it first',
  ),
  lot_is_split: define(
    409,
    '{lot} 已分批處置，請逐一修改各部分',
    '{lot} is split between outcomes; change its portions instead',
  ),
  message_has_no_text: define(
    422,
    '這則訊息沒有可作為行動項目的文字，請填寫要做的事',
    'This message has no text to make an action of; give a description',
  ),
  owner_not_member: define(
    422,
    '{user_id} 不是此事件的成員，請先邀請再指派',
    '{user_id} is not a member of this incident; invite them first',
  ),
  decider_not_member: define(
    422,
    '判定人 {user_id} 不是此事件的成員',
    '{user_id}, who is said to have decided, is not a member of this incident',
  ),
};
