import {
  ACTION_KIND_LABELS,
  ACTION_STATUS_LABELS,
  INCIDENT_TYPE_LABELS,
  type Localised,
  LOT_DECISION_LABELS,
  SEVERITY_LABELS,
  STATUS_LABELS,
} from '#libs/contracts';
import { type Snapshot, wasImported } from '#libs/snapshot';

export interface Fact {
  text: string;
  /** It says what the whole incident is about, so any statement may draw on it. */
  isGeneral?: boolean;
  /** It says how the incident stands. */
  isState?: boolean;
  /** It is an action or a LOT's disposition, which someone entered with care. */
  isRecord?: boolean;
  by?: string;
  at?: string;
}

/** The words in which a report says how things stand, or that it has nothing to say. */
const ANY_STATE = `狀態 現況 聊天室 對話 記錄 摘錄 提及 處理步驟 根本原因 尚未確認 未能從 無 未附結案說明 最終處置 措施 嚴重程度 類型
  incident room status currently state chat conversation record mention extract step taken root cause yet confirmed
  unknown none notes final resolution severity type identified`;
const OPEN =
  '仍在處理中 尚未結案 持續進行中 調查中 追蹤 待 still remains open ongoing progress being handled under investigation unresolved';
const CLOSED = '已結案 已解決 處理完成 關閉 標記 closed resolved marked';

/** What is known of a room without reading its chat. */
export function factsOf(snapshot: Snapshot): Fact[] {
  const { room, members } = snapshot;
  const labels = [
    STATUS_LABELS[room.status],
    room.severity && SEVERITY_LABELS[room.severity],
    room.incident_type && INCIDENT_TYPE_LABELS[room.incident_type],
  ].filter((label) => label !== null);
  const general = [room.title, room.equipment, room.location, room.incident_no];
  return [
    { text: general.filter(Boolean).join('\n'), isGeneral: true },
    {
      text: [...labels.map(inBoth), ANY_STATE, room.status === 'active' ? OPEN : CLOSED].join('\n'),
      isState: true,
    },
    ...openingOf(snapshot),
    { text: room.description ?? '', at: room.created_at },
    { text: room.resolution_notes ?? '' },
    ...(room.resolved_at ? [{ text: CLOSED, at: room.resolved_at }] : []),
    ...members.map(({ display_name, job_title }) => ({
      text: `成員 參與 member participant ${job_title ?? ''}`,
      by: display_name,
    })),
    ...recordsOf(snapshot).map((record) => ({ ...record, isRecord: true })),
  ];
}

function openingOf(snapshot: Snapshot): Fact[] {
  const { created_by_name: by, created_at: at } = snapshot.room;
  const text = '建立 發起 開立 通報 created opened raised';
  return wasImported(snapshot)
    ? [
        { text, at },
        { text: '匯入 imported', by },
      ]
    : [{ text, by, at }];
}

function recordsOf({ actions = [], dispositions = [] }: Snapshot): Fact[] {
  return [
    ...actions.map(({ description, kind, status, owner_name, due_date, completed_at }) => ({
      text: [
        description,
        inBoth(ACTION_KIND_LABELS[kind]),
        inBoth(ACTION_STATUS_LABELS[status]),
        owner_name && '負責 owner',
        due_date && `期限 預定 完成 due ${due_date}`,
      ]
        .filter(Boolean)
        .join('\n'),
      by: owner_name ?? undefined,
      at: completed_at ?? undefined,
    })),
    ...dispositions.map(({ lot, quantity, unit, decision, reason, decided_by_name, decided_at }) => ({
      text: [
        `${lot} 數量 quantity ${quantity ?? ''} ${unit ?? ''}`,
        decision && `決定 判定 decided ${inBoth(LOT_DECISION_LABELS[decision])}`,
        reason,
      ]
        .filter(Boolean)
        .join('\n'),
      by: decided_by_name ?? undefined,
      at: decided_at ?? undefined,
    })),
  ];
}

function inBoth(label: Localised): string {
  return Object.values(label).join(' ');
}

export function lotListOf({ room }: Snapshot): Fact {
  return { text: `受影響 affected ${room.lots.join('、')}` };
}
