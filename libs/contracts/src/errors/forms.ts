import { define } from './define.js';

export const FORM_ERRORS = {
  form_not_found: define(404, '沒有這個版本的表單', 'There is no form of this version'),
  form_unpacks_too_large: define(
    413,
    '表單解壓縮後超過 {limit_mb} MB；請縮小圖片，或不要內嵌字型',
    'The form unpacks to more than {limit_mb} MB; shrink its pictures, or do not embed fonts',
  ),
  form_too_many_parts: define(413, '表單內含的檔案超過 {limit} 個', 'The form holds more than {limit} files'),
  form_too_complex: define(
    413,
    '表單的文字與格式超過 {limit_mb} MB，或層層包含得太深；請只留下空白表單需要的內容',
    "The form's text and formatting exceed {limit_mb} MB, or are nested too deeply; keep only what a blank form needs",
  ),
  form_not_docx: define(422, '這不是 Word 文件（.docx）', 'This is not a Word document (.docx)'),
  form_other_format: define(
    422,
    '這個檔案其實是 {format}，只改副檔名沒有用；請用「另存新檔」存成 Word 文件（.docx）',
    'This file is really {format}, whatever its name says; use Save As to make a Word document (.docx)',
  ),
  form_encrypted: define(
    422,
    '表單已加密；請移除密碼或文件保護後再上傳',
    'The form is encrypted; remove its password or rights protection',
  ),
  form_has_macros: define(
    422,
    '表單含有巨集或 ActiveX 控制項；請移除後存成 Word 文件（.docx）',
    'The form holds macros or ActiveX controls; remove them and save it as a Word document (.docx)',
  ),
  form_damaged: define(
    422,
    '表單已損毀，無法讀取（{part}）；請用 Word 開啟後重新存檔',
    'The form is damaged and cannot be read ({part}); open it in Word and save it again',
  ),
  form_has_dtd: define(
    422,
    '表單的 {part} 含有 Word 不會寫入的 DTD；請用 Word 開啟後重新存檔',
    'The form has a DTD in {part}, which Word never writes; open it in Word and save it again',
  ),
  form_links_outside: define(
    422,
    '開啟這份表單時，Word 會去讀取外部內容（{target}）；請中斷連結，圖片請改用插入的方式',
    'On opening this form, Word would fetch something outside it ({target}); break the link, and embed any picture',
  ),
  form_without_placeholders: define(
    422,
    '表單裡沒有任何欄位標記；請在要填入內容的位置輸入標記，例如 {example}',
    'The form has no placeholder; type one, such as {example}, wherever the report should go',
  ),
  form_too_many_placeholders: define(
    422,
    '表單的欄位標記超過 {limit} 個',
    'The form has more than {limit} placeholders',
  ),
  form_placeholder_unknown: define(
    422,
    '{where}的 {placeholder} 不是「{template}」可用的欄位標記；最接近的是 {nearest}',
    '{placeholder}, in {where}, is not a placeholder of the template “{template}”; the nearest is {nearest}',
  ),
  form_placeholder_unclosed: define(
    422,
    '{where}的「{placeholder}」大括號不成對；標記前後各要兩個大括號，且須在同一段落內',
    '“{placeholder}”, in {where}, has unmatched braces; a placeholder has two on each side, within one paragraph',
  ),
  form_placeholder_misplaced: define(
    422,
    '{placeholder} 會填入多個段落或表格，但{where}只放得下一行；請移到內文，或寬 {width_cm} 公分以上的橫書儲存格',
    '{placeholder} stands for paragraphs or tables, but only a line fits in {where}; move it to the body, or to a cell with horizontal text at least {width_cm} cm wide',
  ),
  form_of_other_template: define(
    422,
    '第 {version} 版表單是為另一種報告範本（{template}）上傳的',
    'Version {version} of the form was uploaded for another template ({template})',
  ),
};
