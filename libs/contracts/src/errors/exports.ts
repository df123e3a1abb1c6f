import { define } from './define.js';

export const EXPORT_ERRORS = {
  export_answer_invalid: define(
    400,
    '{question} 的回答「{answer}」不適用於這個檔案，可選：{choices}',
    'The answer "{answer}" to {question} does not fit this file; choose from: {choices}',
  ),
  export_span_invalid: define(
    400,
    '無法解讀時間「{value}」，請寫成 2025-03-04 或 2025-03-04 08:10',
    'Cannot read the time "{value}"; write it as 2025-03-04 or 2025-03-04 08:10',
  ),
  export_span_reversed: define(
    400,
    '開始時間 {from} 晚於結束時間 {to}',
    'The start, {from}, is after the end, {to}',
  ),
  export_too_large: define(
    413,
    '聊天記錄超過 {limit_mb} MB 的上限，請分成幾個檔案',
    'The export is over the limit of {limit_mb} MB; split it into several files',
  ),
  export_unpacks_too_large: define(
    413,
    '檔案解壓縮後超過 {limit_mb} MB 的上限，請只保留需要的部分',
    'Unpacked, the file is over the limit of {limit_mb} MB; keep only the part you need',
  ),
  export_too_many_messages: define(
    413,
    '聊天記錄超過 {limit} 則訊息的上限，請分成幾個檔案',
    'The export has more than {limit} messages; split it into several files',
  ),
  export_too_many_lines: define(
    413,
    '檔案超過 {limit} 行（或儲存格）的上限，請分成幾個檔案',
    'The file has more than {limit} lines or cells; split it into several files',
  ),
  export_empty: define(422, '檔案中沒有任何訊息', 'The file holds no messages'),
  export_not_a_chat: define(
    422,
    '這不是可辨識的聊天記錄。請使用 LINE 或 WhatsApp 匯出的文字檔，或含「時間、發言人、內容」欄位的 CSV、TSV、xlsx、JSON Lines',
    'This is not a chat export. Use the text file that LINE or WhatsApp exports, or a table with time, speaker and text columns as CSV, TSV, xlsx or JSON Lines',
  ),
  export_unreadable: define(
    422,
    '檔案中的訊息幾乎都無法解讀，例如第 {line} 行：{text}',
    'Hardly any of the messages can be read; see line {line}: {text}',
  ),
  export_old_office_file: define(
    422,
    '這是舊版 Office 檔案（.xls），請在 Excel 中另存為 .xlsx 或 CSV',
    'This is an old Office file (.xls); save it from Excel as .xlsx or CSV',
  ),
  export_password_protected: define(
    422,
    '檔案有密碼保護，請移除密碼後另存一份',
    'The file is protected by a password; save a copy without one',
  ),
  export_damaged: define(
    422,
    '檔案已損毀或不完整，請重新匯出',
    'The file is damaged or cut short; export it again',
  ),
  export_several_chats: define(
    422,
    '壓縮檔中有多個檔案（{names}），請解壓縮後選擇其中一個',
    'The archive holds several files ({names}); unpack it and choose one',
  ),
  export_broken_quote: define(
    422,
    '第 {line} 行起的引號（"）沒有結束，無法分辨之後的各列',
    'The quotation mark opened on line {line} is never closed, so the rows after it cannot be told apart',
  ),
  export_no_time_column: define(
    422,
    '表格缺少時間欄：請將該欄的標題改為「時間」。現有欄位：{columns}',
    'The table has no time column: head it "time". Its columns are: {columns}',
  ),
  export_no_sender_column: define(
    422,
    '表格缺少發言人欄：請將該欄的標題改為「發言人」。現有欄位：{columns}',
    'The table has no speaker column: head it "speaker". Its columns are: {columns}',
  ),
  export_no_text_column: define(
    422,
    '表格缺少內容欄：請將該欄的標題改為「內容」。現有欄位：{columns}',
    'The table has no text column: head it "text". Its columns are: {columns}',
  ),
  export_span_empty: define(
    422,
    '所選的時間範圍內沒有訊息。檔案中的訊息從 {first} 到 {last}',
    'No message falls in the chosen span. The file runs from {first} to {last}',
  ),
};
