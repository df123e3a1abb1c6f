import type { Localised, WebhookResult } from '#libs/contracts';

export const WEBHOOK_EVENT_LABELS: Record<WebhookResult['event'], Localised> = {
  'room.opened': { 'zh-TW': '事件開立', en: 'Incident opened' },
  'room.resolved': { 'zh-TW': '事件解決', en: 'Incident resolved' },
  'report.generated': { 'zh-TW': '報告生成', en: 'Report generated' },
  'report.approved': { 'zh-TW': '報告核准', en: 'Report approved' },
  'webhook.test': { 'zh-TW': '測試', en: 'Test' },
};

export const OUTCOME_LABELS: Record<WebhookResult['outcome'], Localised> = {
  delivered: { 'zh-TW': '已送達', en: 'Delivered' },
  refused: { 'zh-TW': '對方拒收', en: 'Refused' },
  redirected: { 'zh-TW': '對方要求轉址，未跟隨', en: 'Redirect not followed' },
  timed_out: { 'zh-TW': '逾時未回應', en: 'No answer in time' },
  unreachable: { 'zh-TW': '無法連線', en: 'Could not connect' },
};
