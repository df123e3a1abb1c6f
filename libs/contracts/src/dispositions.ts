import { z } from 'zod';
import type { Localised } from './labels.js';

export const lotDecisionSchema = z.enum(['hold', 'release', 'retest', 'rework', 'use_as_is', 'scrap']);
export type LotDecision = z.infer<typeof lotDecisionSchema>;

export const LOT_DECISION_LABELS: Record<LotDecision, Localised> = {
  hold: { 'zh-TW': '扣留', en: 'Hold' },
  release: { 'zh-TW': '放行', en: 'Release' },
  retest: { 'zh-TW': '重測', en: 'Retest' },
  rework: { 'zh-TW': '重工', en: 'Rework' },
  use_as_is: { 'zh-TW': '特採', en: 'Use as is' },
  scrap: { 'zh-TW': '報廢', en: 'Scrap' },
};
