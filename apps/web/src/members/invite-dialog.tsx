import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { UserSearch } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Person, ROLE_LABELS, type RoomRole, userIdSchema } from '#libs/contracts';
import { usersQuery } from '../accounts/users-api.js';
import { itemsOf } from '../api/query-client.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Avatar } from '../ui/avatar.js';
import { Badge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { SearchBox, Select } from '../ui/fields.js';
import { ListRow } from '../ui/list-row.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { useSettled } from '../ui/use-settled.js';
import styles from './invite-dialog.module.css';
import { addMember } from './members-api.js';

export function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [role, setRole] = useState<RoomRole>('editor');
  const search = useSettled(typed.trim(), 150);
  const query = useInfiniteQuery({ ...usersQuery({ q: search }), select: itemsOf });
  const address = userIdSchema.safeParse(search).data;

  return (
    <Dialog title={t('邀請成員', 'Add people')} onClose={onClose}>
      <div className={styles.controls}>
        <SearchBox label={t('姓名或電子郵件', 'Name or e-mail')} value={typed} onChange={setTyped} />
        <Select aria-label={t('角色', 'Role')} options={ROLE_LABELS} value={role} onChoose={setRole} />
      </div>
      <div className={styles.results}>
        <Loaded query={query}>
          {(users) =>
            users.length > 0 ? (
              <ul>
                {users.map((user) => (
                  <Candidate
                    key={user.user_id}
                    person={user}
                    detail={[user.job_title, user.user_id].filter(Boolean).join(' · ')}
                    role={role}
                  />
                ))}
              </ul>
            ) : address ? (
              <ul>
                <Candidate
                  person={{ user_id: address, display_name: address }}
                  detail={t('尚未登入過本系統', 'Has not signed in yet')}
                  role={role}
                />
              </ul>
            ) : (
              <Empty
                icon={UserSearch}
                title={t('找不到這個人', 'Nobody found')}
                hint={t(
                  '輸入完整的電子郵件，即可邀請尚未登入過的同事。',
                  'Type a whole address to add someone who has not signed in yet.',
                )}
              />
            )
          }
        </Loaded>
        <LoadMore query={query} />
      </div>
    </Dialog>
  );
}

function Candidate({ person, detail, role }: { person: Person; detail: string; role: RoomRole }): ReactNode {
  const { room, members } = useRoom();
  const add = useMutation({ mutationFn: () => addMember(room.room_id, { user_id: person.user_id, role }) });
  return (
    <ListRow leading={<Avatar person={person} />} title={person.display_name} detail={detail}>
      {members.some(({ user_id }) => user_id === person.user_id) ? (
        <Badge tone="success">{t('已加入', 'Member')}</Badge>
      ) : (
        <Button
          aria-label={t(`邀請 ${person.display_name}`, `Add ${person.display_name}`)}
          busy={add.isPending}
          onClick={() => add.mutate()}
        >
          {t('邀請', 'Add')}
        </Button>
      )}
    </ListRow>
  );
}
