import { useServerEvent } from '../api/socket.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { showNews } from '../ui/toasts.js';
import { refreshActions } from './actions-api.js';

/** Keeps actions current wherever in the app the user is, and says when they are given one. */
export function useActionNews(): void {
  const { user } = useSession();

  useServerEvent('action_changed', ({ room_id }) => void refreshActions(room_id));

  useServerEvent('member_changed', ({ room_id, user_id }) => {
    if (user_id === user.user_id) void refreshActions(room_id);
  });

  useServerEvent('action_assigned', ({ room_title, action, assigned_by: { display_name } }) => {
    showNews({
      title: t(
        `${display_name} 在「${room_title}」指派行動項目給您`,
        `${display_name} gave you an action in ${room_title}`,
      ),
      description: action.description,
      href: paths.myActions,
    });
  });
}
