import { Menu } from '@base-ui/react/menu';
import { CheckCheck, Copy, Link, ListPlus, Pencil, Pin, PinOff, Reply, Trash } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import type { Message } from '#libs/contracts';
import { addAction } from '../actions/actions-api.js';
import { useShowAction } from '../actions/use-show-action.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { startEdit, startReply } from '../sending/drafts.js';
import { useSession } from '../session/session.js';
import { copyText } from '../ui/clipboard.js';
import { FormDialog } from '../ui/dialog.js';
import { MenuItem, MenuPopup } from '../ui/menu.js';
import { showError } from '../ui/toasts.js';
import { gistOf } from './gist.js';
import { deleteMessage, updateMessage } from './messages-api.js';
import { ReadersDialog } from './readers-dialog.js';

/** One menu serves every row, which keeps rows cheap to draw. Its payload is the message's `seq`. */
export const messageMenu = Menu.createHandle<number>();

interface OpenDialog {
  kind: 'readers' | 'delete';
  message: Message;
}

export function MessageMenu(): ReactNode {
  const known = useStore(useRoom().conversation.store, (state) => state.known);
  const [dialog, setDialog] = useState<OpenDialog>();
  const close = (): void => setDialog(undefined);

  return (
    <>
      <Menu.Root handle={messageMenu}>
        {({ payload }) => {
          const message = known.get(payload ?? 0);
          return (
            <MenuPopup>
              {message && <Items message={message} onDialog={(kind) => setDialog({ kind, message })} />}
            </MenuPopup>
          );
        }}
      </Menu.Root>
      {dialog?.kind === 'readers' && <ReadersDialog message={dialog.message} onClose={close} />}
      {dialog?.kind === 'delete' && (
        <FormDialog
          title={t('刪除這則訊息？', 'Delete this message?')}
          submitLabel={t('刪除', 'Delete')}
          destructive
          onSubmit={() => deleteMessage(dialog.message)}
          onClose={close}
        >
          <p className="caption truncate">{gistOf(dialog.message)}</p>
          <p>
            {t(
              '所有人都將看不到這則訊息與其附件，之後生成的報告也不會包含它。',
              'It and its file disappear for everyone, and from reports made after this.',
            )}
          </p>
        </FormDialog>
      )}
    </>
  );
}

function Items({
  message,
  onDialog,
}: {
  message: Message;
  onDialog: (kind: OpenDialog['kind']) => void;
}): ReactNode {
  const { abilities } = useRoom().room;
  const own = message.sender_id === useSession().user.user_id;
  const writable = abilities.includes('write');
  const showAction = useShowAction();
  const link = location.origin + paths.message(message.room_id, message.seq);

  function makeAction(): void {
    addAction(message.room_id, { message_id: message.message_id })
      .then((action) => showAction(action, { editing: true }))
      .catch(showError);
  }

  return (
    <>
      {writable && (
        <>
          <MenuItem icon={Reply} onClick={() => startReply(message)}>
            {t('回覆', 'Reply')}
          </MenuItem>
          <MenuItem
            icon={message.pinned ? PinOff : Pin}
            onClick={() => void updateMessage(message, { pinned: !message.pinned }).catch(showError)}
          >
            {message.pinned ? t('取消釘選', 'Unpin') : t('釘選', 'Pin')}
          </MenuItem>
        </>
      )}
      {writable && message.content && (
        <MenuItem icon={ListPlus} onClick={makeAction}>
          {t('建立行動項目', 'Make an action')}
        </MenuItem>
      )}
      {writable && own && (
        <MenuItem icon={Pencil} onClick={() => startEdit(message)}>
          {t('編輯', 'Edit')}
        </MenuItem>
      )}
      {message.content && (
        <MenuItem icon={Copy} onClick={() => copyText(message.content, t('已複製文字', 'Text copied'))}>
          {t('複製文字', 'Copy the text')}
        </MenuItem>
      )}
      <MenuItem icon={Link} onClick={() => copyText(link, t('已複製連結', 'Link copied'))}>
        {t('複製連結', 'Copy the link')}
      </MenuItem>
      <MenuItem icon={CheckCheck} onClick={() => onDialog('readers')}>
        {t('誰已讀', 'Who has read it')}
      </MenuItem>
      {((writable && own) || abilities.includes('manage')) && (
        <MenuItem icon={Trash} destructive onClick={() => onDialog('delete')}>
          {t('刪除', 'Delete')}
        </MenuItem>
      )}
    </>
  );
}
