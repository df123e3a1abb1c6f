import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ReportSummary } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { LinkButton } from '../ui/button.js';
import { showError } from '../ui/toasts.js';
import { wordUrl } from './reports-api.js';
import { countToConfirm } from './unconfirmed.js';

interface DownloadWordProps {
  report: ReportSummary;
  primary?: boolean;
  compact?: boolean;
}

/** Never withholds the file, which carries the marks itself, but says that some remain. */
export function DownloadWord({ report, primary, compact }: DownloadWordProps): ReactNode {
  const { room_id, report_id, unconfirmed } = report;
  const label = t('下載 Word', 'Download Word');
  const reminder = unconfirmed
    ? t(
        `此 Word 檔仍有 ${countToConfirm(unconfirmed)}，簽核前請查證。`,
        `This Word file still has ${countToConfirm(unconfirmed)} before signing.`,
      )
    : undefined;

  return (
    <LinkButton
      variant={primary ? 'primary' : 'plain'}
      icon={Download}
      href={wordUrl(room_id, report_id)}
      download
      aria-label={compact ? label : undefined}
      title={reminder}
      onClick={() => reminder && showError(reminder)}
    >
      {!compact && label}
    </LinkButton>
  );
}
