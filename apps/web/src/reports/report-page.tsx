import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { PageHeader } from '../ui/page-header.js';
import { Failure, Loading } from '../ui/states.js';
import { EditorPage } from './editor/editor-page.js';
import { useOpenReport } from './open-report.js';
import { PreviewPage } from './preview-page.js';
import { ComparisonPage } from './versions/comparison-page.js';
import { HistoryPage } from './versions/history-page.js';
import { VersionPage } from './versions/version-page.js';

/** Every page under a report's address. */
export default function ReportPage({ roomId, reportId }: { roomId: string; reportId: string }): ReactNode {
  const { data: open, error, refetch } = useOpenReport(roomId, reportId);
  if (!open) {
    return (
      <>
        <PageHeader title={t('報告', 'Report')} backTo={paths.room(roomId)} />
        {error ? <Failure error={error} onRetry={refetch} /> : <Loading />}
      </>
    );
  }
  return (
    <Switch>
      <Route path="*/edit">
        <EditorPage {...open} />
      </Route>
      <Route path="*/versions">
        <HistoryPage {...open} />
      </Route>
      <Route path={/\/versions\/(?<version>\d+)$/}>
        {({ version }) => <VersionPage {...open} version={Number(version)} />}
      </Route>
      <Route path="*/comparison">
        <ComparisonPage {...open} />
      </Route>
      <Route>
        <PreviewPage {...open} />
      </Route>
    </Switch>
  );
}
