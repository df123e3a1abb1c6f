import { type ReportContent, ROLE_LABELS } from '#libs/contracts';
import type { Account } from './account.js';
import { type Phase, phaseOf } from './phases.js';

/** The most telling first. The chat shows who spoke of a step, not who carried it out, so none says 負責. */
const ROLES: [role: string, phases: Phase[]][] = [
  ['原因分析', ['cause', 'finding']],
  ['異常處置', ['repair']],
  ['產品處置', ['disposition']],
  ['結果確認', ['check']],
  ['應變處理', ['containment', 'decision']],
  ['異常排查', ['inquiry', 'measurement']],
  ['異常通報', ['report', 'symptom', 'setback']],
  ['後續改善', ['followUp']],
];
const MAX_ROLES = 2;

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
      const phases = quoted
        .filter(({ message }) => message.sender_id === userId)
        .map((statement) => phaseOf(statement, story));
      const opened = userId === room.created_by;
      const roles = [
        ...(opened ? ['事件發起人'] : []),
        ...(!opened && member?.role === 'owner' ? [ROLE_LABELS.owner['zh-TW']] : []),
        ...ROLES.filter(([, shownBy]) =>
          shownBy.some((phase) => phases.includes(phase) && !(opened && phase === 'report')),
        ).map(([role]) => role),
      ].slice(0, MAX_ROLES);
      const presence = speakers.has(userId) ? '參與討論' : '未發言';
      return {
        name,
        role: [member?.job_title, ...(roles.length > 0 ? roles : [presence])].filter(Boolean).join('、'),
      };
    }),
  };
}
