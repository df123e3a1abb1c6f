import { hasAny, isQuestion, type Statement, type Story } from '../ranking/index.js';

export const PHASE_LABELS = {
  report: '通報',
  symptom: '異常現象',
  measurement: '量測',
  containment: '圍堵措施',
  inquiry: '排查',
  setback: '仍有異常',
  finding: '調查發現',
  cause: '原因',
  repair: '處置',
  check: '確認結果',
  disposition: '產品處置',
  followUp: '後續事項',
  other: '經過',
} as const;

export type Phase = keyof typeof PHASE_LABELS;

/** The part that a statement plays, `other` where its words do not show which, or null where it is no step at all. */
export function phaseOf(statement: Statement, story: Story): Phase | null {
  const { signals, message } = statement;
  if (statement === story.cause) return 'cause';
  if (statement === story.finding) return 'finding';
  if (statement === story.onset) return 'report';
  if (statement === story.fix) return 'repair';
  if (statement === story.recovery) return 'check';
  if (isQuestion(statement) || signals.has('guess')) return null;
  if (story.rebuttals.has(statement)) return signals.has('done') ? 'inquiry' : null;
  if (statement === story.setback) return 'setback';

  const follows = (point: Statement | undefined): boolean =>
    point !== undefined && message.seq > point.message.seq;
  const understood = follows(story.cause ?? story.finding) || follows(story.fix);
  if (hasAny(signals, 'denial', 'unknownCause')) return 'inquiry';
  if (signals.has('disposition')) return 'disposition';
  if (signals.has('prevention') && understood && !signals.has('normal')) return 'followUp';
  if (signals.has('containment') && !follows(story.recovery)) return 'containment';
  if (signals.has('done') && !signals.has('persistence')) return 'repair';
  if (signals.has('normal') && follows(story.fix) && !hasAny(signals, 'fault', 'damage')) return 'check';
  if (understood || hasAny(signals, 'cause', 'link', 'plan')) return 'other';
  if (hasAny(signals, 'fault', 'damage')) return 'symptom';
  if (signals.has('deviation') && !signals.has('normal')) return 'measurement';
  return 'other';
}
