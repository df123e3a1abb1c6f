/** A value, and the names of the text fields that show it. All of it is fictional. */
const FIELDS_BY_VALUE = {
  'lin@example.com':
    'user_id username by created_by generated_by author_id sender_id uploader_id uploaded_by decided_by owner_id',
  林志明: [
    'name display_name user_name by_name generated_by_name author_name sender_name uploader_name uploaded_by_name',
    'decided_by_name owner_name senders',
  ].join(' '),
  'chen@example.com': 'approver_id mentions',
  陳怡君: 'approver_name',
  設備工程師: 'role job_title',
  'correct horse battery': 'password current_password new_password',
  cTn0bXBsZS10b2tlbi1ub3QtcmVhbC1hdC1hbGwtMDE: 'token',
  trk_ZXhhbXBsZS1rZXktbm90LXJlYWwtYXQtYWxsLTAxMjM: 'key',
  trk_ZXhhbX: 'prefix',
  whsec_ZXhhbXBsZS1zZWNyZXQtbm90LXJlYWwh: 'secret',
  'http://mes.plant.example/hooks/incidents': 'url',
  'INC-20260105-001': 'incident_no',
  迴焊爐溫度過高: 'title room_title query words',
  '生產線異常處理報告 - 迴焊爐溫度過高': 'report_title',
  'RF-02': 'equipment label',
  二廠三樓: 'location',
  'A2312-07': 'lot lots',
  顆: 'unit',
  '迴焊爐溫度升到 268°C，已停機': 'content description text snippet before after example',
  '268°C': 'missing',
  請補上復機時間: 'comment',
  '08:30': 'time',
  'Asia/Taipei': 'time_zone',
  'heater.jpg': 'filename',
  'image/jpeg': 'mime_type',
  '9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08': 'sha256',
  standard: 'template',
  summary: 'path placeholders',
  事件摘要: 'heading',
  incidents: 'knowledge_id',
  dmy: 'value assumed',
  '42': 'entry_id',
  internal_error: 'code',
  '…': 'message',
};

/** The linter's test fails on a required text field that is missing here. */
export const EXAMPLE_VALUES = new Map(
  Object.entries(FIELDS_BY_VALUE).flatMap(([value, names]) => names.split(' ').map((name) => [name, value])),
);
