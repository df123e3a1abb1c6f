import { isImportedSenderId, type ReportContent, ROLE_LABELS } from '#libs/contracts';
import { importedSpeakersOf, wasImported } from '#libs/snapshot';
import type { Account } from './account.js';
import { type Phase, phaseOf } from './phases.js';
import type { Wording } from './wording.js';

/** The most telling first. The chat shows who spoke of a step, not who carried it out, so none says 負責. */
const ROLES: [role: keyof Wording['roles'], phases: Phase[]][] = [
  ['analysis', ['cause', 'finding']],
  ['repair', ['repair']],
  ['disposition', ['disposition']],
  ['check', ['check']],
  ['response', ['containment', 'decision']],
  ['inquiry', ['inquiry', 'measurement']],
  ['report', ['report', 'symptom', 'setback']],
  ['followUp', ['followUp']],
];
const MAX_ROLES = 2;

/** The members, and anyone else who spoke: someone who has since left, or a name in an imported chat. */
export function participantsOf(account: Account): ReportContent['participants'] {
  const { snapshot, story, quoted, language, words } = account;
  const { room, members, messages } = snapshot;
  const memberById = new Map(members.map((member) => [member.user_id, member]));
  const speakers = new Map(
    messages
      .filter(({ message_type }) => message_type !== 'system')
      .map((one) => [one.sender_id, one.sender_name]),
  );
  // Whoever ordered the stop or the restart played a part, whether or not there was room to quote it.
  const steps = [...quoted, story.stopOrder, story.restartOrder].filter((step) => step !== undefined);
  const names = new Map([...speakers, ...members.map((one) => [one.user_id, one.display_name] as const)]);
  // Probably one person, but an imported name never speaks as an account: both rows stay, and say which is which.
  const namesakes = importedSpeakersOf(snapshot).filter((name) =>
    members.some((one) => one.display_name === name),
  );
  const maker = wasImported(snapshot) ? words.roles.importer : words.roles.opener;

  return {
    members: [...names].map(([userId, name]) => {
      const member = memberById.get(userId);
      const phases = steps
        .filter(({ message }) => message.sender_id === userId)
        .map((statement) => phaseOf(statement, story));
      const opened = userId === room.created_by;
      const roles = [
        ...(opened ? [maker] : []),
        ...(!opened && member?.role === 'owner' ? [ROLE_LABELS.owner[language]] : []),
        ...ROLES.filter(([, shownBy]) =>
          shownBy.some((phase) => phases.includes(phase) && !(opened && phase === 'report')),
        ).map(([role]) => words.roles[role]),
      ].slice(0, MAX_ROLES);
      const isNamesake = namesakes.includes(name);
      const quiet = isNamesake ? words.roles.member : words.roles.silent;
      const presence = speakers.has(userId) ? words.roles.spoke : quiet;
      const origin = isNamesake && isImportedSenderId(userId) && words.roles.imported;
      return {
        name,
        role: [origin, member?.job_title, ...(roles.length > 0 ? roles : [presence])]
          .filter(Boolean)
          .join(words.comma),
      };
    }),
  };
}
