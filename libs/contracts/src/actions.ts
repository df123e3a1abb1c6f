import { z } from 'zod';
import type { Localised } from './labels.js';

export const actionKindSchema = z.enum(['containment', 'corrective', 'preventive']);
export type ActionKind = z.infer<typeof actionKindSchema>;

export const actionStatusSchema = z.enum(['open', 'in_progress', 'done', 'cancelled']);
export type ActionStatus = z.infer<typeof actionStatusSchema>;

export const ACTION_KIND_LABELS: Record<ActionKind, Localised> = {
  containment: { 'zh-TW': '圍堵', en: 'Containment' },
  corrective: { 'zh-TW': '矯正', en: 'Corrective' },
  preventive: { 'zh-TW': '預防', en: 'Preventive' },
};

export const ACTION_STATUS_LABELS: Record<ActionStatus, Localised> = {
  open: { 'zh-TW': '待處理', en: 'Open' },
  in_progress: { 'zh-TW': '進行中', en: 'In progress' },
  done: { 'zh-TW': '已完成', en: 'Done' },
  cancelled: { 'zh-TW': '已取消', en: 'Cancelled' },
};
