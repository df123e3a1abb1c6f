import { INCIDENT_TYPE_LABELS, SEVERITY_LABELS, STATUS_LABELS } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import type { Snapshot } from '../../collect/snapshot.js';
import type { Fact, FactsBlock, Section } from '../report-document.js';

/** More would push the summary off the first page. */
const MAX_LOTS_IN_FACTS = 20;

const LOT_APPENDIX = '附錄：LOT 批號清單';

/** A fact that nobody filled in is left out. */
export function roomFacts({ room, taken_at, requested_by, time_zone }: Snapshot): FactsBlock {
  const resolvedAt = room.status === 'active' ? null : room.resolved_at;
  const facts: [label: string, value: Fact['value'] | null][] = [
    ['生成時間', localDateTime(taken_at, time_zone)],
    ['事件編號', room.incident_no],
    ['生成者', requested_by],
    ['事件狀態', STATUS_LABELS[room.status]['zh-TW']],
    ['事件類型', INCIDENT_TYPE_LABELS[room.incident_type]['zh-TW']],
    ['嚴重程度', SEVERITY_LABELS[room.severity]['zh-TW']],
    ['建立者', room.created_by_name],
    ['建立時間', localDateTime(room.created_at, time_zone)],
    ['處理歷時', resolvedAt && duration(room.created_at, resolvedAt)],
    ['解決時間', resolvedAt && localDateTime(resolvedAt, time_zone)],
    ['發生地點', room.location],
    ['相關設備', room.equipment],
    ['LOT 批號', lotsInBrief(room.lots)],
    ['事件描述', room.description],
  ];
  return {
    kind: 'facts',
    facts: facts.flatMap(([label, value]) => (value?.length ? [{ label, value }] : [])),
  };
}

/** Empty while the facts have room for every LOT. */
export function lotAppendix(lots: string[]): Section[] {
  if (lots.length <= MAX_LOTS_IN_FACTS) return [];
  return [{ heading: LOT_APPENDIX, blocks: [{ kind: 'codes', codes: lots }] }];
}

function lotsInBrief(lots: string[]): Fact['value'] {
  return lots.length <= MAX_LOTS_IN_FACTS ? lots : `共 ${lots.length} 批，詳見「${LOT_APPENDIX}」`;
}

/** Counted between clock minutes, so that it agrees with the two times printed beside it. */
function duration(from: string, to: string): string {
  const clockMinute = (instant: string): number => Math.floor(Date.parse(instant) / 60_000);
  const minutes = clockMinute(to) - clockMinute(from);
  const parts = [
    { count: Math.floor(minutes / (24 * 60)), unit: '天' },
    { count: Math.floor(minutes / 60) % 24, unit: '小時' },
    { count: minutes % 60, unit: '分鐘' },
  ].filter(({ count }) => count > 0);
  return parts.map(({ count, unit }) => `${count} ${unit}`).join(' ') || '未滿 1 分鐘';
}
