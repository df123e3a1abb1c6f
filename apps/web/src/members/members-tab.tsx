import { Menu } from '@base-ui/react/menu';
import { useMutation, useQuery } from '@tanstack/react-query';
import { ChevronDown, Crown, Eye, LogIn, LogOut, Pencil, UserMinus, UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Member, type Person, ROLE_LABELS, type RoomRole } from '#libs/contracts';
import { goUp } from '../navigation/history.js';
import { paths } from '../paths.js';
import { localise, t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { refreshRoom } from '../room/rooms-api.js';
import { useSession } from '../session/session.js';
import { Avatar } from '../ui/avatar.js';
import { Button } from '../ui/button.js';
import { FormDialog } from '../ui/dialog.js';
import { ListRow } from '../ui/list-row.js';
import { MenuChoice, MenuItem, MenuPopup, MenuSeparator } from '../ui/menu.js';
import { Loaded } from '../ui/states.js';
import { InviteDialog } from './invite-dialog.js';
import { addMember, changeRole, membersQuery, removeMember } from './members-api.js';

export function MembersTab({ present }: { present: Person[] }): ReactNode {
  const { room } = useRoom();
  const { user } = useSession();
  const query = useQuery(membersQuery(room.room_id));
  const [inviting, setInviting] = useState(false);
  const [removing, setRemoving] = useState<Person>();
  const manages = room.abilities.includes('manage');
  // An administrator may look in without being a member, but then gets no mentions or unread counts.
  const join = useMutation({
    mutationFn: () => addMember(room.room_id, { user_id: user.user_id, role: 'editor' }),
    onSuccess: () => refreshRoom(room.room_id),
  });

  return (
    <>
      {manages && (
        <Button icon={UserPlus} onClick={() => setInviting(true)}>
          {t('邀請成員', 'Add people')}
        </Button>
      )}
      <Loaded query={query}>
        {(members) => (
          <ul>
            {members.map((member) => {
              const here = present.some(({ user_id }) => user_id === member.user_id);
              return (
                <ListRow
                  key={member.user_id}
                  leading={<Avatar person={member} present={here} />}
                  title={member.display_name + (member.user_id === user.user_id ? t('（我）', ' (you)') : '')}
                  detail={[member.job_title, here ? t('在線', 'Here') : readSoFar(member)]
                    .filter(Boolean)
                    .join(' · ')}
                >
                  {manages ? (
                    <RoleMenu member={member} onRemove={() => setRemoving(member)} />
                  ) : (
                    <span className="caption">{localise(ROLE_LABELS[member.role])}</span>
                  )}
                </ListRow>
              );
            })}
          </ul>
        )}
      </Loaded>
      {room.my_role !== null && room.status !== 'archived' && (
        <Button variant="quiet" icon={LogOut} onClick={() => setRemoving(user)}>
          {t('離開事件', 'Leave the incident')}
        </Button>
      )}
      {room.my_role === null && manages && (
        <Button variant="quiet" icon={LogIn} busy={join.isPending} onClick={() => join.mutate()}>
          {t('加入此事件', 'Join the incident')}
        </Button>
      )}
      {inviting && <InviteDialog onClose={() => setInviting(false)} />}
      {removing && <RemoveDialog person={removing} onClose={() => setRemoving(undefined)} />}
    </>
  );
}

function readSoFar({ last_read_seq: seq }: Member): string {
  return seq === 0 ? t('尚未讀取', 'Not read') : t(`已讀至 #${seq}`, `Read to #${seq}`);
}

function RoleMenu({ member, onRemove }: { member: Member; onRemove: () => void }): ReactNode {
  const { room } = useRoom();
  const change = useMutation({
    mutationFn: (role: RoomRole) => changeRole(room.room_id, member.user_id, role),
  });
  return (
    <Menu.Root>
      <Menu.Trigger render={<Button variant="quiet" />}>
        <span className="visually-hidden">
          {t(`${member.display_name}的角色：`, `Role of ${member.display_name}: `)}
        </span>
        {localise(ROLE_LABELS[member.role])}
        <ChevronDown />
      </Menu.Trigger>
      <MenuPopup>
        <Menu.RadioGroup value={member.role} onValueChange={(role: RoomRole) => change.mutate(role)}>
          <MenuChoice icon={Crown} value="owner">
            {localise(ROLE_LABELS.owner)}
          </MenuChoice>
          <MenuChoice icon={Pencil} value="editor">
            {localise(ROLE_LABELS.editor)}
          </MenuChoice>
          <MenuChoice icon={Eye} value="viewer">
            {localise(ROLE_LABELS.viewer)}
          </MenuChoice>
        </Menu.RadioGroup>
        <MenuSeparator />
        <MenuItem icon={UserMinus} destructive onClick={onRemove}>
          {t('移出事件', 'Remove')}
        </MenuItem>
      </MenuPopup>
    </Menu.Root>
  );
}

function RemoveDialog({ person, onClose }: { person: Person; onClose: () => void }): ReactNode {
  const { room } = useRoom();
  const leaving = person.user_id === useSession().user.user_id;

  async function submit(): Promise<void> {
    await removeMember(room.room_id, person.user_id);
    if (!leaving) return;
    goUp(paths.rooms);
    refreshRoom(room.room_id);
  }

  return (
    <FormDialog
      title={
        leaving
          ? t('離開此事件？', 'Leave this incident?')
          : t(`將 ${person.display_name} 移出事件？`, `Remove ${person.display_name}?`)
      }
      submitLabel={leaving ? t('離開', 'Leave') : t('移出', 'Remove')}
      destructive
      onSubmit={submit}
      onClose={onClose}
    >
      <p>
        {t(
          '已傳送的訊息會保留。重新加入之前，將無法查看此事件。',
          'Messages already sent stay. Access to the incident ends.',
        )}
      </p>
    </FormDialog>
  );
}
