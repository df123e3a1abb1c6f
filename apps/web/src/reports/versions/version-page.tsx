import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArchiveRestore, GitCompareArrows } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { goUp } from '../../navigation/history.js';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import { Button, LinkButton } from '../../ui/button.js';
import { FormDialog } from '../../ui/dialog.js';
import { PageHeader } from '../../ui/page-header.js';
import { Loaded } from '../../ui/states.js';
import { showDone } from '../../ui/toasts.js';
import { StepNotice } from '../approval/step-notice.js';
import { ButtonBar } from '../button-bar.js';
import type { OpenReport } from '../open-report.js';
import { ExportButtons, Preview } from '../preview.js';
import styles from '../preview.module.css';
import { renderedVersionQuery, restoreVersion } from './versions-api.js';
import { versionName } from './wording.js';

interface VersionProps extends OpenReport {
  version: number;
}

/** One version, as it was saved. */
export function VersionPage({ report, approval, version }: VersionProps): ReactNode {
  const { room_id, report_id } = report;
  const query = useQuery({
    ...renderedVersionQuery(report, approval, version),
    placeholderData: keepPreviousData,
  });
  const [restoring, setRestoring] = useState(false);
  const { data: shown } = query;
  const lastStep = approval.steps.findLast((step) => step.version === version);

  return (
    <div className={styles.page}>
      <PageHeader
        title={versionName(version)}
        subtitle={<span className="truncate">{shown?.author_name}</span>}
        backTo={paths.reportHistory(room_id, report_id)}
      >
        {shown && <ExportButtons report={report} shown={shown} />}
      </PageHeader>
      <Loaded query={query}>
        {(saved) => (
          <Preview report={report} shown={saved}>
            {lastStep && <StepNotice report={report} step={lastStep} />}
          </Preview>
        )}
      </Loaded>
      {shown && version < approval.version && (
        <ButtonBar>
          <Link href={paths.reportComparison(room_id, report_id, version, approval.version)} asChild>
            <LinkButton variant="quiet" icon={GitCompareArrows}>
              {t('與最新版比較', 'Compare with newest')}
            </LinkButton>
          </Link>
          {approval.moves.includes('edit') && (
            <Button icon={ArchiveRestore} onClick={() => setRestoring(true)}>
              {t('還原此版', 'Restore')}
            </Button>
          )}
        </ButtonBar>
      )}
      {restoring && (
        <RestoreDialog
          report={report}
          approval={approval}
          version={version}
          onClose={() => setRestoring(false)}
        />
      )}
    </div>
  );
}

function RestoreDialog({
  report,
  approval,
  version,
  onClose,
}: VersionProps & { onClose: () => void }): ReactNode {
  // A version saved while this is open is not replaced unseen.
  const [newest] = useState(approval.version);

  async function restore(): Promise<void> {
    const restored = await restoreVersion(report, version, newest);
    showDone(t(`已還原，存為第 ${restored.version} 版`, `Restored, as version ${restored.version}`));
    goUp(paths.report(report.room_id, report.report_id));
  }

  return (
    <FormDialog
      title={t(`還原第 ${version} 版？`, `Restore version ${version}?`)}
      submitLabel={t('還原', 'Restore')}
      onSubmit={restore}
      onClose={onClose}
    >
      <p>
        {t(
          `它的文字與照片會存為第 ${newest + 1} 版，並重新核對。其他版本都會保留。`,
          `Its text and photos become version ${newest + 1}, and are checked again. Every other version is kept.`,
        )}
      </p>
    </FormDialog>
  );
}
