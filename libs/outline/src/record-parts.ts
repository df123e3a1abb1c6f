// The parts that come from the room's own records, and never pass through a writer.
import {
  ACTION_KIND_LABELS,
  ACTION_STATUS_LABELS,
  type ActionKind,
  LOT_DECISION_LABELS,
  UNFINISHED_STATUSES,
} from '#libs/contracts';
import { type Cell, counted, type Wording } from '#libs/report-document';
import type { Snapshot, SnapshotAction } from '#libs/snapshot';
import { localDate, localDateTime } from '#libs/time';
import type { Material } from './material.js';
import type { Part } from './templates/template.js';

const BLANK = '—';

/** The actions of one kind, or all of them. */
export function actions(kind?: ActionKind): Part {
  return {
    key: kind ? `${kind}_actions` : 'actions',
    heading: kind
      ? {
          'zh-TW': `${ACTION_KIND_LABELS[kind]['zh-TW']}行動項目`,
          en: `${ACTION_KIND_LABELS[kind].en} action items`,
        }
      : { 'zh-TW': '行動項目', en: 'Action items' },
    blocks(material) {
      const { snapshot, words } = material;
      const unlessOneKind = (text: string): string[] => (kind ? [] : [text]);
      const rows = actionsIn(snapshot, kind).map((action) => [
        String(action.number),
        ...unlessOneKind(words.label(ACTION_KIND_LABELS[action.kind])),
        action.description,
        assignmentOf(action, words),
        progressOf(action, material),
      ]);
      const leading = [words.say('項次', 'No.'), ...unlessOneKind(words.say('類別', 'Kind'))];
      const headings = [
        ...leading,
        words.say('內容', 'Action'),
        words.say('負責人與期限', 'Owner, due'),
        words.say('狀態', 'Status'),
      ];
      return rows.length === 0 ? [] : [{ kind: 'table', headings, rows, textColumn: leading.length }];
    },
  };
}

/** One that was cancelled answers nothing. */
export function hasActions(kind: ActionKind): (material: Material) => boolean {
  return ({ snapshot }) => actionsIn(snapshot, kind).some(({ status }) => status !== 'cancelled');
}

/** Whoever closes a report must see what is still owed. */
export const unfinishedActions: Part = {
  key: 'unfinished_actions',
  heading: { 'zh-TW': '未完成事項', en: 'Outstanding' },
  blocks({ snapshot, words }) {
    const numbers = actionsIn(snapshot)
      .filter(isUnfinished)
      .map(({ number }) => String(number));
    const text = words.say(
      `尚有 ${numbers.length} 項行動項目未完成：項次 ${words.list(numbers)}。`,
      `${counted(numbers.length, 'action item')} not yet done: no. ${words.list(numbers)}.`,
    );
    return numbers.length === 0 ? [] : [{ kind: 'prose', text }];
  },
};

export const dispositions: Part = {
  key: 'dispositions',
  heading: { 'zh-TW': 'LOT 處置', en: 'LOT disposition' },
  blocks({ snapshot: { room, dispositions: recorded = [], time_zone }, words }) {
    if (recorded.length === 0) return [];
    const undecided = words.say('尚未決定', 'Not decided');
    const rows = recorded.map(({ lot, quantity, unit, decision, reason, decided_by_name, decided_at }) => [
      lot,
      quantity === null
        ? BLANK
        : `${quantity.toLocaleString('en', { maximumFractionDigits: 20 })} ${unit ?? ''}`.trimEnd(),
      decision ? words.label(LOT_DECISION_LABELS[decision]) : undecided,
      reason ?? BLANK,
      [decided_by_name, decided_at && localDateTime(decided_at, time_zone)].filter(Boolean).join('\n') ||
        BLANK,
    ]);
    const headings = [
      words.say('LOT 批號', 'LOT'),
      words.say('數量', 'Quantity'),
      words.say('處置', 'Decision'),
      words.say('原因', 'Reason'),
      words.say('決定者與時間', 'Decided by'),
    ];
    // A reader would take the table for all of the LOTs.
    const listed = new Set(recorded.map(({ lot }) => lot));
    const others = room.lots.filter((lot) => !listed.has(lot));
    const note = words.labelled(words.say('尚無處置記錄', 'No disposition recorded'), words.list(others));
    return [
      { kind: 'table', headings, rows, textColumn: 3 },
      ...(others.length > 0 ? [{ kind: 'note' as const, text: note }] : []),
    ];
  },
};

function actionsIn(snapshot: Snapshot, kind?: ActionKind): SnapshotAction[] {
  return (snapshot.actions ?? []).filter((action) => !kind || action.kind === kind);
}

function isUnfinished({ status }: SnapshotAction): boolean {
  return UNFINISHED_STATUSES.includes(status);
}

function assignmentOf(action: SnapshotAction, words: Wording): string {
  const owner = action.owner_name ?? words.say('未指派', 'Unassigned');
  const due = action.due_date ?? (isUnfinished(action) && words.say('未定期限', 'No due date'));
  return due ? `${owner}\n${due}` : owner;
}

function progressOf(action: SnapshotAction, { snapshot, words }: Material): Cell {
  const { status, due_date, completed_at } = action;
  const { taken_at, time_zone } = snapshot;
  const text = words.label(ACTION_STATUS_LABELS[status]);
  if (status === 'done' && completed_at) return `${text}\n${localDate(completed_at, time_zone)}`;
  const isOverdue = isUnfinished(action) && due_date !== null && due_date < localDate(taken_at, time_zone);
  return isOverdue ? { text, flag: words.say('逾期', 'Overdue') } : text;
}
