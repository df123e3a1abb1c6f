import { useMutation } from '@tanstack/react-query';
import { Download, FileSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileSize, type ReportForm } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { Button, LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { chooseForm, originalUrl, sampleUrl } from './forms-api.js';
import styles from './forms.module.css';

export function FormRow({ form }: { form: ReportForm }): ReactNode {
  const { timeZone } = useSession();
  const { template, version, in_use } = form;
  const { mutate, isPending } = useMutation({ mutationFn: chooseForm });
  const leftOut = form.left_out.map(({ name, label }) => `${label} {{${name}}}`);

  return (
    <li>
      <div>
        <h2>
          {t(`第 ${version} 版`, `Version ${version}`)}{' '}
          {in_use && <Badge tone="success">{t('使用中', 'In use')}</Badge>}
        </h2>
        <p>{form.filename}</p>
        <p className="caption">
          {[form.uploaded_by_name, localDateTime(form.uploaded_at, timeZone), fileSize(form.size)].join(
            ' · ',
          )}
        </p>
      </div>
      <div className={styles.buttons}>
        <LinkButton variant="quiet" icon={FileSearch} href={sampleUrl(form)} download>
          {t('試印', 'Try it')}
        </LinkButton>
        <LinkButton variant="quiet" icon={Download} href={originalUrl(form)} download>
          {t('下載', 'Download')}
        </LinkButton>
        <Button busy={isPending} onClick={() => mutate({ template, version: in_use ? null : version })}>
          {in_use ? t('停用', 'Stop using') : t('使用', 'Use')}
        </Button>
      </div>
      {leftOut.length > 0 && (
        <div className={styles.omissions}>
          <Notice tone="warning">
            {t(
              `這份表單沒有放入：${leftOut.join('、')}`,
              `This form has no place for: ${leftOut.join(', ')}`,
            )}
          </Notice>
        </div>
      )}
    </li>
  );
}
