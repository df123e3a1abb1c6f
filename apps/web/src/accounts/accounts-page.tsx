import { useInfiniteQuery } from '@tanstack/react-query';
import { Pencil, UserPlus, UserSearch } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { User } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { itemsOf } from '../api/query-client.js';
import { paths } from '../paths.js';
import { localise, t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Avatar } from '../ui/avatar.js';
import { Badge } from '../ui/badge.js';
import { Button, IconButton } from '../ui/button.js';
import { CardPage } from '../ui/card-page.js';
import { SearchBox } from '../ui/fields.js';
import { ListRow } from '../ui/list-row.js';
import { PageHeader } from '../ui/page-header.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { useSettled } from '../ui/use-settled.js';
import { AccountDialog } from './account-dialog.js';
import styles from './accounts-page.module.css';
import { SOURCE_LABELS } from './source-labels.js';
import { usersQuery } from './users-api.js';

export default function AccountsPage(): ReactNode {
  const [typed, setTyped] = useState('');
  const [dialog, setDialog] = useState<{ account?: User }>();
  const search = useSettled(typed.trim(), 150);
  const query = useInfiniteQuery({ ...usersQuery({ q: search, include_disabled: true }), select: itemsOf });

  return (
    <>
      <PageHeader title={t('帳號管理', 'Accounts')} backTo={paths.rooms}>
        <Button variant="primary" icon={UserPlus} onClick={() => setDialog({})}>
          {t('新增帳號', 'New account')}
        </Button>
      </PageHeader>
      <CardPage>
        <SearchBox
          label={t('搜尋姓名或電子郵件', 'Search by name or e-mail')}
          value={typed}
          onChange={setTyped}
        />
        <Loaded query={query}>
          {(accounts) =>
            accounts.length === 0 ? (
              <Empty icon={UserSearch} title={t('沒有符合的帳號', 'No account matches')} />
            ) : (
              <ul>
                {accounts.map((account) => (
                  <AccountRow key={account.user_id} account={account} onEdit={() => setDialog({ account })} />
                ))}
              </ul>
            )
          }
        </Loaded>
        <LoadMore query={query} />
      </CardPage>
      {dialog && <AccountDialog account={dialog.account} onClose={() => setDialog(undefined)} />}
    </>
  );
}

function AccountRow({ account, onEdit }: { account: User; onEdit: () => void }): ReactNode {
  const { timeZone } = useSession();
  const lastSignIn = account.last_login_at && localDateTime(account.last_login_at, timeZone);
  return (
    <ListRow
      leading={<Avatar person={account} />}
      title={account.display_name}
      detail={[account.user_id, account.job_title, account.office_location].filter(Boolean).join(' · ')}
    >
      {account.source === 'directory' && <Badge>{localise(SOURCE_LABELS.directory)}</Badge>}
      {account.is_admin && <Badge tone="info">{t('管理員', 'Admin')}</Badge>}
      {account.disabled && <Badge tone="danger">{t('已停用', 'Disabled')}</Badge>}
      <span className={styles.lastSignIn}>
        {lastSignIn
          ? t(`上次登入 ${lastSignIn}`, `Signed in ${lastSignIn}`)
          : t('尚未登入', 'Never signed in')}
      </span>
      <IconButton
        icon={Pencil}
        label={t(`編輯 ${account.display_name}`, `Edit ${account.display_name}`)}
        onClick={onEdit}
      />
    </ListRow>
  );
}
