import { steps } from '#libs/extractive';
import { photos } from '../../attachments.js';
import { actions, dispositions, hasActions, unfinishedActions } from '../../record-parts.js';
import { problemFacts } from '../../room-facts.js';
import {
  currentStatus,
  finalResolution,
  participants,
  passage,
  required,
  summary,
  timeline,
} from '../../written-parts.js';
import type { Template } from '../template.js';

const problem = passage({
  key: 'problem',
  heading: { 'zh-TW': '異常現象', en: 'What was found' },
  asks: {
    'zh-TW': '發現了什麼異常、在哪裡、數量多少，以及規格與實測值。不含原因與對策。',
    en: 'What was wrong, where and how much of it, with the specification and the measured values. No causes or remedies.',
  },
  extract: steps.problemOf,
});

const containment = passage({
  key: 'containment',
  heading: { 'zh-TW': '暫時對策', en: 'Interim measures' },
  asks: {
    'zh-TW': '為了不讓影響擴大而已經採取的措施，例如停機、扣留、隔離、全檢、通知客戶。',
    en: 'What was done to keep the harm from spreading, such as stopping, holding, segregating, sorting or telling the customer.',
  },
  extract: steps.containmentOf,
  unless: hasActions('containment'),
});

const investigation = passage({
  key: 'investigation',
  heading: { 'zh-TW': '分析經過', en: 'Investigation' },
  asks: {
    'zh-TW': '查了什麼、排除了什麼、發現了什麼。尚未證實的推測要註明。',
    en: 'What was checked, what was ruled out and what was found. A suspicion that was not proved is said to be one.',
  },
  extract: steps.investigationOf,
  // The causes below it are what D4 must answer.
  unless: () => true,
});

const occurrenceCause = passage({
  key: 'occurrence_cause',
  heading: { 'zh-TW': '發生原因', en: 'Cause of occurrence' },
  asks: {
    'zh-TW': '異常為什麼發生，以及證據。只寫已確認的原因，不含猜測與已排除的原因。',
    en: 'Why it happened, and the evidence. Only a cause that was established, not one suspected or ruled out.',
  },
  extract: steps.causeOf,
  settled: true,
});

const escapeCause = passage({
  key: 'escape_cause',
  heading: { 'zh-TW': '流出原因', en: 'Cause of escape' },
  asks: {
    'zh-TW': '檢驗或監控為什麼沒有及時攔下異常。',
    en: 'Why inspection or monitoring did not catch it in time.',
  },
  extract: steps.escapeOf,
  settled: true,
});

const systemicCause = passage({
  key: 'systemic_cause',
  heading: { 'zh-TW': '系統原因', en: 'Systemic cause' },
  asks: {
    'zh-TW': '哪一項制度、規範或訓練的缺漏，讓異常得以發生或流出。',
    en: 'Which gap in procedures, standards or training let it happen or escape.',
  },
  extract: steps.gapInRulesOf,
  settled: true,
});

const corrective = passage({
  key: 'corrective',
  heading: { 'zh-TW': '矯正措施', en: 'Correction of the cause' },
  asks: {
    'zh-TW': '為了消除原因而採取的措施。尚未執行的要註明是預定。',
    en: 'What was done to remove the cause. Anything not yet carried out is said to be planned.',
  },
  extract: steps.correctionOf,
  unless: hasActions('corrective'),
});

const verification = passage({
  key: 'verification',
  heading: { 'zh-TW': 'D6 效果確認', en: 'D6 Verification' },
  asks: {
    'zh-TW': '對策實施之後實際量到或驗到的結果。不含尚未進行的驗證。',
    en: 'What was measured or tested after the correction, and the result. No test that is still to be run.',
  },
  extract: steps.verificationOf,
  settled: true,
});

const preventive = passage({
  key: 'preventive',
  heading: { 'zh-TW': '預防措施', en: 'Preventive measures' },
  asks: {
    'zh-TW': '為了防止再發而對 SOP、點檢、保養或訓練所做的修改，以及水平展開。尚未執行的要註明是預定。',
    en: 'Changes to procedures, checks, maintenance or training against a recurrence, here and on similar lines. Anything not yet carried out is said to be planned.',
  },
  extract: steps.preventionOf,
  unless: hasActions('preventive'),
});

export default {
  name: '8d',
  label: { 'zh-TW': '8D 報告', en: '8D report' },
  title: { 'zh-TW': '8D 問題解決報告', en: '8D Report' },
  sections: [
    summary,
    { ...participants, key: 'd1', heading: { 'zh-TW': 'D1 成立小組', en: 'D1 Team' } },
    {
      key: 'd2',
      heading: { 'zh-TW': 'D2 問題描述', en: 'D2 Problem description' },
      parts: [problemFacts, problem, photos],
    },
    {
      key: 'd3',
      heading: { 'zh-TW': 'D3 圍堵措施', en: 'D3 Containment' },
      parts: [containment, actions('containment'), dispositions],
    },
    {
      key: 'd4',
      heading: { 'zh-TW': 'D4 根本原因分析', en: 'D4 Root cause analysis' },
      parts: [investigation, occurrenceCause, escapeCause, systemicCause],
    },
    {
      key: 'd5',
      heading: { 'zh-TW': 'D5 永久對策', en: 'D5 Corrective action' },
      parts: [corrective, actions('corrective')],
    },
    { ...verification, key: 'd6' },
    {
      key: 'd7',
      heading: { 'zh-TW': 'D7 防止再發', en: 'D7 Prevention' },
      parts: [preventive, actions('preventive')],
    },
    {
      key: 'd8',
      heading: { 'zh-TW': 'D8 結案', en: 'D8 Closure' },
      parts: [currentStatus, required(finalResolution), unfinishedActions],
    },
    // It runs on to the cause and the fix, so it belongs under no one step.
    timeline,
  ],
} satisfies Template;
