import { Menu } from '@base-ui/react/menu';
import { Ellipsis, Pin, Reply } from 'lucide-react';
import { memo, type ReactNode, use } from 'react';
import { describeRoomEvent, type Message } from '#libs/contracts';
import { localDate, localDateTime, localTime } from '#libs/time';
import { Attachment } from '../files/attachment.js';
import { dayName } from '../preferences/dates.js';
import { currentLanguage, t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { startReply } from '../sending/drafts.js';
import { useSession } from '../session/session.js';
import { Avatar } from '../ui/avatar.js';
import { gistOf } from './gist.js';
import { MessageLink } from './message-link.js';
import { messageMenu } from './message-menu.js';
import styles from './message-row.module.css';
import { MessageText } from './message-text.js';
import { Quotation } from './quotation.js';
import { readersOf } from './readers-dialog.js';
import { RowTabIndex } from './row-tab-index.js';

/** Messages from one person this close together share a name and an avatar. */
const TURN_MS = 5 * 60_000;

interface Props {
  message: Message;
  previous: Message | undefined;
  firstUnread: boolean;
  cited: boolean;
  focused: boolean;
}

export const MessageRow = memo(function MessageRow({
  message,
  previous,
  firstUnread,
  cited,
  focused,
}: Props): ReactNode {
  const { timeZone } = useSession();
  const newDay =
    !previous || localDate(previous.created_at, timeZone) !== localDate(message.created_at, timeZone);
  const sameTurn =
    !newDay &&
    !firstUnread &&
    previous.message_type !== 'system' &&
    previous.sender_id === message.sender_id &&
    Date.parse(message.created_at) - Date.parse(previous.created_at) < TURN_MS;

  return (
    <>
      {newDay && <p className={styles.day}>{dayName(message.created_at, timeZone)}</p>}
      {firstUnread && <p className={styles.unread}>{t('以下為未讀訊息', 'New messages')}</p>}
      <article className={styles.row} data-seq={message.seq} aria-current={cited || undefined} tabIndex={-1}>
        {message.message_type === 'system' ? (
          <SystemNote message={message} />
        ) : (
          <RowTabIndex value={focused ? undefined : -1}>
            <Said message={message} opensTurn={!sameTurn} />
          </RowTabIndex>
        )}
      </article>
    </>
  );
});

function SystemNote({ message }: { message: Message }): ReactNode {
  const { event, sender_name, content, deleted_at } = message;
  const text = deleted_at ? gistOf(message) : content;
  return (
    <p className={styles.system}>
      {event ? describeRoomEvent(event, sender_name, currentLanguage()) : text}{' '}
      {message.imported && <ImportedMark />} <Stamp message={message} />
    </p>
  );
}

function Said({ message, opensTurn }: { message: Message; opensTurn: boolean }): ReactNode {
  const { user } = useSession();
  const { room, members } = useRoom();
  const tabIndex = use(RowTabIndex);
  const own = message.sender_id === user.user_id;
  const deleted = message.deleted_at !== null;
  const readers = own && !deleted ? readersOf(message, members).length : 0;

  return (
    <div className={styles.said} data-own={own} data-opens-turn={opensTurn}>
      {!own && opensTurn && (
        <Avatar person={{ user_id: message.sender_id, display_name: message.sender_name }} />
      )}
      <p className={!own && opensTurn ? styles.sender : 'visually-hidden'}>{message.sender_name}</p>
      <div className={styles.line}>
        <div
          className={styles.bubble}
          data-deleted={deleted}
          data-mentions-me={!deleted && message.mentions.includes(user.user_id)}
        >
          {deleted ? (
            gistOf(message)
          ) : (
            <>
              {message.reply_to_seq !== null && <Quotation seq={message.reply_to_seq} />}
              {message.file && <Attachment file={message.file} />}
              <MessageText content={message.content} mentions={message.mentions} />
            </>
          )}
          <span className={styles.notes}>
            {!deleted && message.pinned && (
              <Pin role="img" aria-hidden={false} aria-label={t('已釘選', 'Pinned')} />
            )}
            {message.imported && <ImportedMark />}
            {!deleted && message.edited_at && <span>{t('已編輯', 'Edited')}</span>}
            {readers > 0 && <span>{t(`已讀 ${readers}`, `Read ${readers}`)}</span>}
            <Stamp message={message} />
          </span>
        </div>
        {!deleted && (
          <div className={styles.actions}>
            {room.abilities.includes('write') && (
              <button
                type="button"
                className={styles.quickReply}
                tabIndex={-1}
                title={t('回覆', 'Reply')}
                onClick={() => startReply(message)}
              >
                <Reply />
              </button>
            )}
            <Menu.Trigger
              handle={messageMenu}
              payload={message.seq}
              tabIndex={tabIndex ?? 0}
              aria-label={t(`訊息 #${message.seq} 的選項`, `Options for message #${message.seq}`)}
            >
              <Ellipsis />
            </Menu.Trigger>
          </div>
        )}
      </div>
    </div>
  );
}

/** On every message, since a name in an export may be the same as an account's. */
function ImportedMark(): ReactNode {
  return (
    <span
      className={styles.imported}
      title={t('來自聊天記錄檔，並非由本系統的帳號發送', 'From a chat export; no account here sent it')}
    >
      {t('匯入', 'Imported')}
    </span>
  );
}

function Stamp({ message: { seq, created_at } }: { message: Message }): ReactNode {
  const { timeZone } = useSession();
  return (
    <MessageLink seq={seq} className={styles.stamp} title={localDateTime(created_at, timeZone)} tabIndex={-1}>
      <time dateTime={created_at}>{localTime(created_at, timeZone)}</time> #{seq}
    </MessageLink>
  );
}
