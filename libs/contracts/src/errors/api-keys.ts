import { define } from './define.js';

export const API_KEY_ERRORS = {
  api_key_not_found: define(404, '找不到此 API 金鑰', 'No such API key'),
  key_read_only: define(
    403,
    '此 API 金鑰為唯讀，請改用讀寫金鑰',
    'This API key is read only; use a key with the write scope',
  ),
  key_refused: define(403, 'API 金鑰不正確或已撤銷', 'The API key is missing, wrong or revoked'),
  knowledge_not_found: define(
    404,
    'knowledge_id 必須是 incidents，或金鑰擁有者已加入的事件 ID 或編號',
    "knowledge_id must be incidents, or the id or number of a room that the key's owner is a member of",
  ),
  post_only: define(405, '此網址只接受 POST', 'This address takes POST only'),
  session_only: define(
    403,
    '此操作須由本人登入進行，不能使用 API 金鑰',
    'This needs a person who has signed in, not an API key',
  ),
  too_many_keys: define(
    409,
    '每人最多 {limit} 把 API 金鑰，請先撤銷不用的金鑰',
    'One person may hold {limit} API keys; revoke one that is not in use',
  ),
};
