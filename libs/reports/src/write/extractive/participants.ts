import { type ReportContent, ROLE_LABELS } from '#libs/contracts';
import type { Account } from './account.js';
import { type Phase, phaseOf } from './phases.js';

/** The chat shows who reported a step, not who carried it out. */
const CONTRIBUTIONS: Partial<Record<Phase, string>> = {
  report: '回報異常',
  symptom: '回報異常',
  measurement: '回報量測',
  containment: '參與圍堵',
  inquiry: '參與排查',
  setback: '回報異常',
  finding: '參與排查',
  cause: '說明原因',
  repair: '回報處置',
  check: '回報確認結果',
  disposition: '說明產品處置',
  followUp: '提出後續事項',
};

/** The members, and anyone who wrote in the room but has since left it. */
export function participantsOf({ snapshot, story, quoted }: Account): ReportContent['participants'] {
  const { room, members, messages } = snapshot;
  const memberById = new Map(members.map((member) => [member.user_id, member]));
  const speakers = new Map(
    messages
      .filter(({ message_type }) => message_type !== 'system')
      .map((one) => [one.sender_id, one.sender_name]),
  );
  const names = new Map([...speakers, ...members.map((one) => [one.user_id, one.display_name] as const)]);

  return {
    members: [...names].map(([userId, name]) => {
      const member = memberById.get(userId);
      const contributions = quoted
        .filter(({ message }) => message.sender_id === userId)
        .flatMap((statement) => phaseOf(statement, story) ?? [])
        .flatMap((phase) => CONTRIBUTIONS[phase] ?? []);
      const presence = speakers.has(userId) ? '參與討論' : '未發言';
      const roles = [
        member?.job_title,
        userId === room.created_by ? '事件發起人' : member?.role === 'owner' && ROLE_LABELS.owner['zh-TW'],
        ...(contributions.length > 0 ? new Set(contributions) : [presence]),
      ];
      return { name, role: roles.filter(Boolean).join('、') };
    }),
  };
}
