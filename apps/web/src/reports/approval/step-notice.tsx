import { Copy, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ApprovalStep } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { t } from '../../preferences/language.js';
import { useSession } from '../../session/session.js';
import { Button, LinkButton } from '../../ui/button.js';
import { copyText } from '../../ui/clipboard.js';
import { Notice } from '../../ui/notice.js';
import { type ReportRef, wordUrl } from '../reports-api.js';
import styles from './approval.module.css';
import { describeStep } from './describe-step.js';

const TONES = { submit: 'info', withdraw: 'info', return: 'warning', approve: 'success' } as const;

/** Who took a step, when, and what they said. An approval comes with its file and the file's hash. */
export function StepNotice({ report, step }: { report: ReportRef; step: ApprovalStep }): ReactNode {
  const { move, version, at, comment, sha256 } = step;
  const { timeZone } = useSession();
  return (
    <Notice tone={TONES[move]}>
      <strong>{describeStep(step)}</strong>{' '}
      <time className={styles.time} dateTime={at}>
        {localDateTime(at, timeZone)}
      </time>
      {comment && <p>{comment}</p>}
      {sha256 && (
        <>
          <p className={styles.hash}>
            SHA-256 <code>{sha256}</code>
          </p>
          <div className={styles.buttons}>
            <LinkButton icon={Download} href={wordUrl(report, version)} download>
              {t('下載核准版', 'Download the signed file')}
            </LinkButton>
            <Button icon={Copy} onClick={() => copyText(sha256, t('已複製 SHA-256', 'SHA-256 copied'))}>
              {t('複製 SHA-256', 'Copy SHA-256')}
            </Button>
          </div>
        </>
      )}
    </Notice>
  );
}
