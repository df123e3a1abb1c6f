import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { VersionSummary } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { LinkButton } from '../ui/button.js';
import { showError } from '../ui/toasts.js';
import { type ReportRef, wordUrl } from './reports-api.js';
import { countToConfirm } from './unconfirmed.js';

interface DownloadWordProps {
  report: ReportRef & Pick<VersionSummary, 'version' | 'unconfirmed'>;
  compact?: boolean;
}

/** Never withholds the file, which carries the marks itself, but says that some remain. */
export function DownloadWord({ report, compact }: DownloadWordProps): ReactNode {
  const { version, unconfirmed } = report;
  const label = t('下載 Word', 'Download Word');
  const reminder = unconfirmed
    ? t(
        `此 Word 檔仍有 ${countToConfirm(unconfirmed)}，簽核前請查證。`,
        `This Word file still has ${countToConfirm(unconfirmed)} before signing.`,
      )
    : undefined;

  return (
    <LinkButton
      icon={Download}
      href={wordUrl(report, version)}
      download
      aria-label={compact ? label : undefined}
      title={reminder}
      onClick={() => reminder && showError(reminder)}
    >
      {!compact && label}
    </LinkButton>
  );
}
