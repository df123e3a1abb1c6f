import { INCIDENT_TYPE_LABELS, type Localised, SEVERITY_LABELS, STATUS_LABELS } from '#libs/contracts';
import { counted, type Fact, type Wording } from '#libs/report-document';
import { wasImported } from '#libs/snapshot';
import { localDateTime } from '#libs/time';
import type { Material } from './material.js';
import type { Part } from './templates/template.js';

/** More would push the summary off the first page. */
const MAX_LOTS_IN_FACTS = 20;

const LOT_APPENDIX: Localised = { 'zh-TW': '附錄：LOT 批號清單', en: 'Appendix: LOT numbers' };

/** Who, when, where and what. */
const PROBLEM_FACTS = ['opened_by', 'opened', 'location', 'equipment', 'lots', 'description'];

/** A fact that nobody filled in is left out. */
export function roomFacts({ snapshot, words }: Material): Fact[] {
  const { room, taken_at, requested_by, time_zone } = snapshot;
  const resolvedAt = room.status === 'active' ? null : room.resolved_at;
  const maker = wasImported(snapshot) ? words.say('匯入者', 'Imported by') : words.say('建立者', 'Opened by');
  const start = room.created_by ? words.say('建立時間', 'Opened') : words.say('對話開始', 'Chat began');
  const facts: [key: string, label: string, value: Fact['value'] | null][] = [
    ['generated', words.say('生成時間', 'Generated'), localDateTime(taken_at, time_zone)],
    ['incident_no', words.say('事件編號', 'Incident no.'), room.incident_no],
    ['generated_by', words.say('生成者', 'Requester'), requested_by],
    ['status', words.say('事件狀態', 'Status'), words.label(STATUS_LABELS[room.status])],
    [
      'type',
      words.say('事件類型', 'Type'),
      room.incident_type && words.label(INCIDENT_TYPE_LABELS[room.incident_type]),
    ],
    [
      'severity',
      words.say('嚴重程度', 'Severity'),
      room.severity && words.label(SEVERITY_LABELS[room.severity]),
    ],
    ['opened_by', maker, room.created_by_name],
    ['opened', start, localDateTime(room.created_at, time_zone)],
    [
      'duration',
      words.say('處理歷時', 'Duration'),
      resolvedAt && duration(room.created_at, resolvedAt, words),
    ],
    ['resolved', words.say('解決時間', 'Resolved'), resolvedAt && localDateTime(resolvedAt, time_zone)],
    ['location', words.say('發生地點', 'Location'), room.location],
    ['equipment', words.say('相關設備', 'Equipment'), room.equipment],
    ['lots', words.say('LOT 批號', 'LOTs'), lotsInBrief(room.lots, words)],
    ['description', words.say('事件描述', 'Description'), room.description],
  ];
  return facts.flatMap(([key, label, value]) => (value?.length ? [{ key, label, value }] : []));
}

export function isOfProblem({ key }: Fact): boolean {
  return PROBLEM_FACTS.includes(key);
}

/** In a template that has this part, these facts move here from under the title. */
export const problemFacts: Part = {
  key: 'problem_facts',
  heading: { 'zh-TW': '基本資料', en: 'Particulars' },
  blocks: (material) => [{ kind: 'facts', facts: roomFacts(material).filter(isOfProblem) }],
};

/** Left out while the facts have room for every LOT. */
export const lotAppendix: Part = {
  key: 'lot_appendix',
  heading: LOT_APPENDIX,
  blocks: ({ snapshot: { room } }) =>
    room.lots.length > MAX_LOTS_IN_FACTS ? [{ kind: 'codes', codes: room.lots }] : [],
};

function lotsInBrief(lots: string[], words: Wording): Fact['value'] {
  if (lots.length <= MAX_LOTS_IN_FACTS) return lots;
  const appendix = words.quoted(words.label(LOT_APPENDIX));
  return words.say(`共 ${lots.length} 批，詳見${appendix}`, `${lots.length} in all; see ${appendix}`);
}

/** Counted between clock minutes, so that it agrees with the two times printed beside it. */
function duration(from: string, to: string, words: Wording): string {
  const clockMinute = (instant: string): number => Math.floor(Date.parse(instant) / 60_000);
  const minutes = clockMinute(to) - clockMinute(from);
  const parts = [
    { count: Math.floor(minutes / (24 * 60)), chinese: '天', english: 'day' },
    { count: Math.floor(minutes / 60) % 24, chinese: '小時', english: 'hour' },
    { count: minutes % 60, chinese: '分鐘', english: 'minute' },
  ].filter(({ count }) => count > 0);
  if (parts.length === 0) return words.say('未滿 1 分鐘', 'Under a minute');
  return parts
    .map(({ count, chinese, english }) => words.say(`${count} ${chinese}`, counted(count, english)))
    .join(' ');
}
