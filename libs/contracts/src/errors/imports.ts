import { define } from './define.js';

export const IMPORT_ERRORS = {
  import_range_invalid: define(
    400,
    '無法選取第 {first} 到第 {last} 則訊息：共有 {count} 則，且起點不可晚於終點',
    'Cannot take messages {first} to {last}: there are {count}, and the first must not follow the last',
  ),
  import_needs_answers: define(
    422,
    '檔案有不只一種讀法，尚未匯入。請回答後再送出一次',
    'The file can be read in more than one way, so nothing was imported. Send it again with the answers',
  ),
};
