import { useInfiniteQuery } from '@tanstack/react-query';
import { ListChecks } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { MyAction } from '#libs/contracts';
import { onPlainClick } from '../navigation/on-plain-click.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { WaitingReports } from '../reports/approval/waiting-reports.js';
import { Button } from '../ui/button.js';
import { CardPage } from '../ui/card-page.js';
import { PageHeader } from '../ui/page-header.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { ActionDate, ActionDescription, ActionHeading, StatusSelect } from './action-parts.js';
import { myActionsQuery } from './actions-api.js';
import styles from './actions.module.css';
import { useShowAction } from './use-show-action.js';

export default function MyActionsPage(): ReactNode {
  const [finished, setFinished] = useState(false);
  const query = useInfiniteQuery(myActionsQuery(finished));

  return (
    <>
      <PageHeader title={t('我的待辦', 'To do')} backTo={paths.rooms} />
      <CardPage>
        <WaitingReports />
        <div className={styles.line}>
          <h2>{t('我負責的行動項目', 'My actions')}</h2>
          <div className={styles.heading}>
            <Button variant="quiet" aria-pressed={!finished} onClick={() => setFinished(false)}>
              {t('未完成', 'Unfinished')}
            </Button>
            <Button variant="quiet" aria-pressed={finished} onClick={() => setFinished(true)}>
              {t('已結束', 'Finished')}
            </Button>
          </div>
        </div>
        <Loaded query={query}>
          {(actions) =>
            actions.length === 0 ? (
              <Empty
                icon={ListChecks}
                title={
                  finished
                    ? t('還沒有已完成或已取消的行動項目', 'Nothing is done or cancelled yet')
                    : t('沒有待處理的行動項目', 'No action is waiting for you')
                }
              />
            ) : (
              <ul>
                {actions.map((action) => (
                  <MyActionRow key={`${action.room_id}/${action.number}`} action={action} />
                ))}
              </ul>
            )
          }
        </Loaded>
        <LoadMore query={query} />
      </CardPage>
    </>
  );
}

function MyActionRow({ action }: { action: MyAction }): ReactNode {
  const showAction = useShowAction();
  const follow = onPlainClick(() => showAction(action));

  return (
    <li className={styles.action}>
      <div className={styles.line}>
        <ActionHeading action={action} />
        <StatusSelect action={action} />
      </div>
      <ActionDescription action={action} />
      <p className={styles.details}>
        <ActionDate action={action} />{' '}
        <a href={paths.room(action.room_id)} onClick={follow}>
          {action.incident_no} {action.room_title}
        </a>
      </p>
    </li>
  );
}
