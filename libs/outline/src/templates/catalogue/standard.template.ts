import { DEFAULT_TEMPLATE } from '#libs/contracts';
import { actions, dispositions } from '../../record-parts.js';
import {
  currentStatus,
  finalResolution,
  participants,
  resolutionProcess,
  summary,
  timeline,
} from '../../written-parts.js';
import type { Template } from '../template.js';

export default {
  name: DEFAULT_TEMPLATE,
  label: { 'zh-TW': '標準報告', en: 'Standard report' },
  title: { 'zh-TW': '生產線異常處理報告', en: 'Production Line Incident Report' },
  sections: [
    summary,
    timeline,
    participants,
    resolutionProcess,
    currentStatus,
    finalResolution,
    actions(),
    dispositions,
  ],
} satisfies Template;
