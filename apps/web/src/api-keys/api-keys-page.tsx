import { useInfiniteQuery } from '@tanstack/react-query';
import { KeySquare, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type ApiKey, KEY_SCOPE_LABELS } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { itemsOf } from '../api/query-client.js';
import { paths } from '../paths.js';
import { localise, t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { Button, IconButton } from '../ui/button.js';
import { CardPage } from '../ui/card-page.js';
import { Checkbox } from '../ui/fields.js';
import { ListRow } from '../ui/list-row.js';
import { PageHeader } from '../ui/page-header.js';
import { SecretDialog } from '../ui/secret-dialog.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { apiKeysQuery } from './api-keys-api.js';
import { NewKeyDialog, RevokeKeyDialog } from './key-dialogs.js';

export default function ApiKeysPage(): ReactNode {
  const { user } = useSession();
  const [all, setAll] = useState(false);
  const [making, setMaking] = useState(false);
  const [shown, setShown] = useState<string>();
  const [revoking, setRevoking] = useState<ApiKey>();
  const query = useInfiniteQuery({ ...apiKeysQuery(all), select: itemsOf });

  return (
    <>
      <PageHeader title={t('API 金鑰', 'API keys')} backTo={paths.rooms}>
        <Button variant="primary" icon={Plus} onClick={() => setMaking(true)}>
          {t('建立金鑰', 'New key')}
        </Button>
      </PageHeader>
      <CardPage>
        <p className="caption">
          {t(
            '金鑰讓 Dify、AI 代理或設備以您的身分存取：看得到的事件與您相同，但沒有管理員權限，也不能核准報告。',
            "A key lets Dify, an agent or a machine act as you. It sees the incidents that you see, has no administrator's powers, and cannot approve a report.",
          )}
        </p>
        {user.is_admin && (
          <Checkbox
            label={t('顯示所有人的金鑰', "Show everyone's keys")}
            checked={all}
            onChange={({ target }) => setAll(target.checked)}
          />
        )}
        <Loaded query={query}>
          {(keys) =>
            keys.length === 0 ? (
              <Empty icon={KeySquare} title={t('還沒有金鑰', 'No keys yet')} />
            ) : (
              <ul>
                {keys.map((key) => (
                  <KeyRow key={key.key_id} apiKey={key} onRevoke={() => setRevoking(key)} />
                ))}
              </ul>
            )
          }
        </Loaded>
        <LoadMore query={query} />
      </CardPage>
      {making && <NewKeyDialog onMade={setShown} onClose={() => setMaking(false)} />}
      {shown && !making && (
        <SecretDialog
          title={t('新的 API 金鑰', 'Your new API key')}
          advice={t('請立即複製，並像密碼一樣保管。', 'Copy it, and guard it like a password.')}
          secret={shown}
          onClose={() => setShown(undefined)}
        />
      )}
      {revoking && <RevokeKeyDialog apiKey={revoking} onClose={() => setRevoking(undefined)} />}
    </>
  );
}

function KeyRow({ apiKey, onRevoke }: { apiKey: ApiKey; onRevoke: () => void }): ReactNode {
  const { user, timeZone } = useSession();
  const { name, scope, prefix, user_id, user_name, last_used_at } = apiKey;
  const used = last_used_at && localDateTime(last_used_at, timeZone);
  const lastUse = used ? t(`上次使用 ${used}`, `Used ${used}`) : t('尚未使用', 'Never used');
  return (
    <ListRow
      title={user_id === user.user_id ? name : `${user_name} · ${name}`}
      detail={`${lastUse} · ${prefix}…`}
    >
      <Badge tone={scope === 'write' ? 'warning' : 'info'}>{localise(KEY_SCOPE_LABELS[scope])}</Badge>
      <IconButton icon={Trash2} label={t(`撤銷 ${name}`, `Revoke ${name}`)} onClick={onRevoke} />
    </ListRow>
  );
}
