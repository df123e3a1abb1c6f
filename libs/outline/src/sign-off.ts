import type { SignatureBox, SignOff } from '#libs/report-document';
import { localDateTime } from '#libs/time';
import type { Material } from './material.js';
import { isEdited, type Signature } from './outlined-report.js';

/** A report from before there were checks was signed on paper, and stays as it was until someone takes it up. */
export function signOffOf({ snapshot, report, words }: Material): SignOff | null {
  const { checks, edition } = report;
  if (!checks && !isEdited(report) && !edition?.approved) return null;
  const box = (label: string, signature?: Signature | null): SignatureBox => ({
    label,
    name: signature?.name ?? '',
    time: signature ? localDateTime(signature.at, snapshot.time_zone) : '',
  });
  return {
    draftMark: edition?.approved ? null : words.say('草稿', 'DRAFT'),
    edition: edition
      ? words.say(
          `版次 ${edition.revision}（版本 ${edition.version}）`,
          `Revision ${edition.revision} (version ${edition.version})`,
        )
      : null,
    prepared: box(words.say('製表', 'Prepared by'), edition?.prepared),
    approved: box(words.say('核准', 'Approved by'), edition?.approved),
  };
}
