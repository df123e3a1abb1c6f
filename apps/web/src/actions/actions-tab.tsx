import { useQuery } from '@tanstack/react-query';
import { ListChecks, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { UNFINISHED_STATUSES } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Button } from '../ui/button.js';
import { Empty, Loaded } from '../ui/states.js';
import { ActionForm } from './action-form.js';
import { ActionRow } from './action-row.js';
import { actionsQuery } from './actions-api.js';
import styles from './actions.module.css';

export function ActionsTab(): ReactNode {
  const { room } = useRoom();
  const query = useQuery(actionsQuery(room.room_id));
  const [adding, setAdding] = useState(false);
  const writable = room.abilities.includes('write');

  return (
    <>
      {writable &&
        (adding ? (
          <ActionForm onClose={() => setAdding(false)} />
        ) : (
          <Button icon={Plus} onClick={() => setAdding(true)}>
            {t('新增行動項目', 'Add an action')}
          </Button>
        ))}
      <Loaded query={query}>
        {(actions) =>
          actions.length === 0 ? (
            <Empty
              icon={ListChecks}
              title={t('還沒有行動項目', 'No actions yet')}
              hint={t(
                '在訊息的選單按「建立行動項目」即可建立。行動項目會列入報告。',
                "Choose Make an action in a message's menu. Actions are listed in the report.",
              )}
            />
          ) : (
            <ul>
              {actions.map((action) => (
                <ActionRow key={action.number} action={action} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </>
  );
}

/** With the count of what is left to do, which turns red when any of it is late. */
export function ActionsTabLabel(): ReactNode {
  const { data: actions = [] } = useQuery(actionsQuery(useRoom().room.room_id));
  const left = actions.filter(({ status }) => UNFINISHED_STATUSES.includes(status)).length;
  const late = actions.some(({ overdue }) => overdue);
  return (
    <>
      {t('行動項目', 'Actions')}
      {left > 0 && (
        <span className={styles.count} data-overdue={late}>
          {left}
          <span className="visually-hidden">
            {t(' 項未完成', ' unfinished')}
            {late && t('，有逾期', ', some overdue')}
          </span>
        </span>
      )}
    </>
  );
}
