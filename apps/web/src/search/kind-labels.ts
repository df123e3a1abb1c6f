import type { Localised, SearchKind } from '#libs/contracts';

export const KIND_LABELS: Record<SearchKind, Localised> = {
  message: { 'zh-TW': '訊息', en: 'Message' },
  file: { 'zh-TW': '檔案', en: 'File' },
  room: { 'zh-TW': '事件', en: 'Incident' },
  report: { 'zh-TW': '報告', en: 'Report' },
};
