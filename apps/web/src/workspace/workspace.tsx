import { Compass, MessagesSquare } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { useActionNews } from '../actions/use-action-news.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { useApprovalNews } from '../reports/approval/use-approval-news.js';
import { RoomList } from '../room-list/room-list.js';
import { RoomPage } from '../room/room-page.js';
import { UnsentElsewhere } from '../sending/unsent-elsewhere.js';
import { useDelivery } from '../sending/use-delivery.js';
import { useSession } from '../session/session.js';
import { LinkButton } from '../ui/button.js';
import { usePhoneWidth } from '../ui/devices.js';
import { ErrorBoundary } from '../ui/error-boundary.js';
import { Empty, Loading } from '../ui/states.js';
import { ConnectionBanner } from './connection-banner.js';
import { useConnection } from './use-connection.js';
import { useNews } from './use-news.js';
import styles from './workspace.module.css';

const AccountsPage = lazy(() => import('../accounts/accounts-page.js'));
const ApiKeysPage = lazy(() => import('../api-keys/api-keys-page.js'));
const AuditPage = lazy(() => import('../audit/audit-page.js'));
const SearchPage = lazy(() => import('../search/search-page.js'));
const OverviewPage = lazy(() => import('../overview/overview-page.js'));
const MyActionsPage = lazy(() => import('../actions/my-actions-page.js'));
const ImportPage = lazy(() => import('../import/import-page.js'));
const FormsPage = lazy(() => import('../forms/forms-page.js'));
const WebhooksPage = lazy(() => import('../webhooks/webhooks-page.js'));
const ReportPage = lazy(() => import('../reports/report-page.js'));

/** The signed-in app: the room list beside the open page, or one of the two on a phone. */
export function Workspace(): ReactNode {
  const [path] = useLocation();
  const phone = usePhoneWidth();
  const atList = path === paths.rooms;
  useConnection();
  useDelivery();
  useNews();
  useActionNews();
  useApprovalNews();

  return (
    <>
      <ConnectionBanner />
      <div className={styles.columns}>
        <nav className={styles.list} aria-label={t('事件列表', 'Incidents')} hidden={phone && !atList}>
          <RoomList />
        </nav>
        <main className={styles.page} hidden={phone && atList}>
          <ErrorBoundary key={path.replace(/\/details$/, '')}>
            <Suspense fallback={<Loading />}>
              <Pages />
            </Suspense>
          </ErrorBoundary>
        </main>
      </div>
      <UnsentElsewhere />
    </>
  );
}

function Pages(): ReactNode {
  const { user } = useSession();
  return (
    <Switch>
      <Route path={paths.rooms}>
        <Empty
          icon={MessagesSquare}
          title={t('選擇一個事件，或開立新事件', 'Choose an incident, or open a new one')}
          hint={t(
            '在聊天室一起處理異常，結案後一鍵生成 Word 報告。',
            'Work on it together in its room, then get the Word report in one click.',
          )}
        />
      </Route>
      <Route path="/rooms/:roomId/reports/:reportId/*?">
        {({ roomId, reportId }) => <ReportPage roomId={roomId} reportId={reportId} />}
      </Route>
      <Route path="/rooms/:roomId/:view?">
        {({ roomId, view }) => <RoomPage key={roomId} roomId={roomId} atDetails={view === 'details'} />}
      </Route>
      <Route path={paths.search} component={SearchPage} />
      <Route path={paths.overview} component={OverviewPage} />
      <Route path={paths.myActions} component={MyActionsPage} />
      <Route path={paths.import} component={ImportPage} />
      <Route path={paths.apiKeys} component={ApiKeysPage} />
      {user.is_admin && <Route path={paths.forms} component={FormsPage} />}
      {user.is_admin && <Route path={paths.webhooks} component={WebhooksPage} />}
      {user.is_admin && <Route path={paths.accounts} component={AccountsPage} />}
      {user.is_admin && <Route path={paths.audit} component={AuditPage} />}
      <Route>
        <Empty icon={Compass} title={t('找不到此頁面', 'No such page')}>
          <Link href={paths.rooms} asChild>
            <LinkButton>{t('回到事件列表', 'Back to incidents')}</LinkButton>
          </Link>
        </Empty>
      </Route>
    </Switch>
  );
}
