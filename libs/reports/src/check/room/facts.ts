import { INCIDENT_TYPE_LABELS, type Localised, SEVERITY_LABELS, STATUS_LABELS } from '#libs/contracts';
import type { Snapshot } from '../../collect/snapshot.js';

export interface Fact {
  text: string;
  /** It says what the whole incident is about, so any statement may draw on it. */
  isGeneral?: boolean;
  /** It says how the incident stands. */
  isState?: boolean;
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
export function factsOf({ room, members }: Snapshot): Fact[] {
  const inBoth = (label: Localised): string => Object.values(label).join(' ');
  const labels = [
    STATUS_LABELS[room.status],
    SEVERITY_LABELS[room.severity],
    INCIDENT_TYPE_LABELS[room.incident_type],
  ];
  const general = [room.title, room.equipment, room.location, room.incident_no];
  return [
    { text: general.filter(Boolean).join('\n'), isGeneral: true },
    {
      text: [...labels.map(inBoth), ANY_STATE, room.status === 'active' ? OPEN : CLOSED].join('\n'),
      isState: true,
    },
    { text: '建立 發起 開立 通報 created opened raised', by: room.created_by_name, at: room.created_at },
    { text: room.description ?? '', at: room.created_at },
    { text: room.resolution_notes ?? '' },
    ...(room.resolved_at ? [{ text: CLOSED, at: room.resolved_at }] : []),
    ...members.map(({ display_name, job_title }) => ({
      text: `成員 參與 member participant ${job_title ?? ''}`,
      by: display_name,
    })),
  ];
}

export function lotListOf({ room }: Snapshot): Fact {
  return { text: `受影響 affected ${room.lots.join('、')}` };
}
